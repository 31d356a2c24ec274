package dev.taut.engine.milp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import dev.taut.engine.NativeLibraries;
import dev.taut.engine.UnavailableException;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.Optional;

/** GLOP's optimal values and prices for a model, whose integrality it ignores. */
public final class LpOptimum {
  private final Values values;
  private final double[] duals;

  private LpOptimum(Values values, double[] duals) {
    this.values = values;
    this.duals = duals;
  }

  /**
   * Solves a model with no integer variables. Empty if it has no optimum or time ran out.
   *
   * @throws UnavailableException if GLOP cannot be loaded
   */
  public static Optional<LpOptimum> of(LinearModel model, Context context) {
    NativeLibraries.require(context);
    try (LoadedModel glop = new LoadedModel("GLOP", model, 1)) {
      glop.configure("", context.parameters().texts(), ": ");
      if (glop.solve(context, glop.solver()::solve) != ResultStatus.OPTIMAL) {
        return Optional.empty();
      }
      double[] duals =
          Arrays.stream(glop.solver().constraints()).mapToDouble(MPConstraint::dualValue).toArray();
      return Optional.of(new LpOptimum(glop.values(), duals));
    }
  }

  public Values values() {
    return values;
  }

  /** Returns the objective's change per unit of the row's limit: at most 0 for an "at most" row. */
  public double dual(Row row) {
    return duals[row.index()];
  }
}
