package dev.taut.engine.cp;

import dev.taut.api.Instance;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.OptionalInt;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.variables.IntVar;

/** Choco on a problem's own model. It starts afresh, now and then, under a better cut-off. */
public abstract class ChocoSolver<I extends Instance> implements Solver<I> {
  private static final long FIRST_PATIENCE = 2_000;

  /** Posts the model and its search, with the context's best objective as its cut-off. */
  protected abstract ChocoEncoding encode(I instance, Model model, Context context);

  @Override
  public String name() {
    return "choco";
  }

  @Override
  public final Kind kind() {
    return Kind.LIBRARY;
  }

  @Override
  public final void solve(I instance, Context context) {
    long patience = FIRST_PATIENCE;
    try {
      while (!Thread.currentThread().isInterrupted()
          && context.nextIteration()
          && !search(instance, context, patience)) {
        patience *= 4;
      }
    } catch (PropagationGuard.StoppedException stopped) {
      // Its schedules are offered already, and a stopped search has no bound.
    }
  }

  /** Returns whether the search was exhausted; a stopped one gives no bound. */
  private boolean search(I instance, Context context, long patience) {
    // Without clause learning, optima are wrong where a duration is 0.
    Model model = new Model(name(), SettingsBuilder.init().setLCG(true));
    double[] known = {context.bestObjective()};
    ChocoEncoding encoding = encode(instance, model, context);
    model.setObjective(Model.MINIMIZE, encoding.objective());
    boolean inRange =
        encoding.objective().getLB() >= IntVar.MIN_INT_BOUND
            && encoding.objective().getUB() <= IntVar.MAX_INT_BOUND;
    PropagationGuard.watch(model, context);
    var search = model.getSolver();
    boolean[] stopped = {false};
    search.addStopCriterion(
        () -> {
          stopped[0] |=
              !context.nextIteration()
                  || (search.getNodeCount() > patience && context.bestObjective() < known[0]);
          return stopped[0];
        });
    OptionalInt last = OptionalInt.empty();
    while (search.solve()) {
      last = OptionalInt.of(encoding.objective().getValue());
      if (encoding.decode().map(context::offer).orElse(false)) {
        known[0] = context.bestObjective();
      }
    }
    // Choco also gives up when its thread is interrupted, without asking the criterion.
    if (stopped[0] || search.getSearchState() != SearchState.TERMINATED) {
      return false;
    }
    if (!encoding.isTrusted()) {
      context.remark("its search ended, which proves nothing on a model of this size");
      return true;
    }
    if (!inRange) {
      context.warn(
          name()
              + " proves nothing here, because its objective may overflow 32 bits;"
              + " give times and prices fewer digits");
      return true;
    }
    last.ifPresentOrElse(
        optimum -> encoding.reportBound(context, optimum),
        () -> encoding.reportNoSolution(context, name()));
    return true;
  }
}
