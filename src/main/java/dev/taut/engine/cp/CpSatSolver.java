package dev.taut.engine.cp;

import dev.taut.api.Instance;
import dev.taut.engine.NativeLibraries;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;

/** CP-SAT on a problem's own model. */
public abstract class CpSatSolver<I extends Instance> implements Solver<I> {
  /** Builds the model, with the context's best schedule as its hint and cut-off. */
  protected abstract CpSatEncoding encode(I instance, Context context);

  @Override
  public String name() {
    return "cp-sat";
  }

  @Override
  public final Kind kind() {
    return Kind.ENGINE;
  }

  @Override
  public final boolean parallel() {
    return true;
  }

  @Override
  public final void solve(I instance, Context context) {
    NativeLibraries.require(context);
    new CpSatRun(name(), encode(instance, context), context, true).run();
  }
}
