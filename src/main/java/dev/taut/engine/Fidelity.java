package dev.taut.engine;

import dev.taut.solver.Context;

/** What an engine's findings about a model say about the instance. */
public interface Fidelity {
  /**
   * Returns whether the model's optimum is at most the instance's, short of the {@link #cutoff}. If
   * not, as after rounding inwards, only its schedules count.
   */
  default boolean isRelaxation() {
    return true;
  }

  /** Returns the objective from which on the model may leave schedules out. */
  default double cutoff() {
    return Double.POSITIVE_INFINITY;
  }

  /** Turns a bound on the model's objective into one on the instance's. */
  default double bound(double modelBound) {
    return modelBound;
  }

  /** Passes on a bound that the engine proved on the model. */
  default void reportBound(Context context, double modelBound) {
    if (isRelaxation() && Double.isFinite(modelBound)) {
      context.claimBound(Math.min(cutoff(), bound(modelBound)));
    }
  }

  /** Passes on that the engine found the model to have no solution. */
  default void reportNoSolution(Context context, String engine) {
    if (!isRelaxation()) {
      context.remark("its model has no solution, but is too coarse for that to be a proof");
    } else if (Double.isFinite(cutoff())) {
      context.claimBound(cutoff());
    } else {
      context.claimInfeasible("the search of " + engine + " ruled out every schedule");
    }
  }
}
