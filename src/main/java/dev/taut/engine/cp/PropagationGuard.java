package dev.taut.engine.cp;

import dev.taut.solver.Context;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IVariableMonitor;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IEventType;

/**
 * Lets the race pause or stop Choco inside a propagation. Choco asks its stop criterion only
 * between nodes, and on wide domains one propagation can creep by single units for many minutes.
 */
final class PropagationGuard implements IVariableMonitor<IntVar> {
  private static final int UPDATES_PER_ITERATION = 256;

  /** Leaves the model unusable. */
  static final class StoppedException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Context context;
  private long updates;

  private PropagationGuard(Context context) {
    this.context = context;
  }

  static void watch(Model model, Context context) {
    PropagationGuard guard = new PropagationGuard(context);
    for (IntVar variable : model.retrieveIntVars(false)) {
      variable.addMonitor(guard);
    }
  }

  @Override
  public void onUpdate(IntVar variable, IEventType event) {
    if (++updates % UPDATES_PER_ITERATION == 0 && !context.nextIteration()) {
      throw new StoppedException();
    }
  }
}
