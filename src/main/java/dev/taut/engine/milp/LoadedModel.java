package dev.taut.engine.milp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.MPVariableProto;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import dev.taut.engine.StopWatcher;
import dev.taut.solver.Context;
import java.util.Map;
import java.util.function.Supplier;

/** A linear model inside one of OR-Tools' solvers. */
final class LoadedModel implements AutoCloseable {
  private final String engine;
  private final LinearModel model;
  private final MPSolver solver;

  /** Loads the model with its objective multiplied by a factor. */
  LoadedModel(String engine, LinearModel model, double objectiveFactor) {
    this.engine = engine;
    this.model = model;
    solver = MPSolver.createSolver(engine);
    String error = solver.loadModelFromProto(proto(model, objectiveFactor));
    if (!error.isEmpty()) {
      solver.delete();
      throw new IllegalArgumentException(engine + " refused the model: " + error);
    }
  }

  MPSolver solver() {
    return solver;
  }

  /**
   * Passes on our own lines of settings, then the user's, each as its key, the sign and its value.
   *
   * @throws InvalidInputException if the engine refuses one of the user's
   */
  void configure(String ours, Map<String, String> users, String sign) {
    StringBuilder all = new StringBuilder(ours);
    users.forEach(
        (key, value) -> {
          String line = key + sign + value;
          if (!solver.setSolverSpecificParametersAsString(line + "\n")) {
            throw new InvalidInputException(
                engine
                    + " does not take "
                    + Words.quote(line)
                    + "; check its name and value in "
                    + engine
                    + "'s list of parameters");
          }
          all.append(line).append('\n');
        });
    // A solve sees only what the last call gave.
    solver.setSolverSpecificParametersAsString(all.toString());
  }

  /** Runs the call within the context's time, and interrupts it when the context says so. */
  MPSolver.ResultStatus solve(Context context, Supplier<MPSolver.ResultStatus> call) {
    solver.setTimeLimit(Math.max(1, (long) (1000 * Math.min(context.secondsLeft(), 1e9))));
    return StopWatcher.during(context, solver::interruptSolve, call);
  }

  void hint(Values values) {
    solver.setHint(
        solver.variables(), model.variables().stream().mapToDouble(values::of).toArray());
  }

  Values values() {
    Values values = new Values(model);
    MPVariable[] columns = solver.variables();
    for (Variable variable : model.variables()) {
      double value = columns[variable.index()].solutionValue();
      values.set(variable, variable.integer() ? Math.rint(value) : value);
    }
    return values;
  }

  @Override
  public void close() {
    solver.delete();
  }

  private static MPModelProto proto(LinearModel model, double objectiveFactor) {
    MPModelProto.Builder proto = MPModelProto.newBuilder();
    double[] costs = model.costs();
    for (Variable variable : model.variables()) {
      proto.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(variable.lower())
              .setUpperBound(variable.upper())
              .setIsInteger(variable.integer())
              .setObjectiveCoefficient(objectiveFactor * costs[variable.index()]));
    }
    for (Row row : model.rows()) {
      MPConstraintProto.Builder constraint =
          MPConstraintProto.newBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
      for (int term = 0; term < row.terms().size(); term++) {
        constraint
            .addVarIndex(row.terms().variable(term))
            .addCoefficient(row.terms().coefficient(term));
      }
      proto.addConstraint(constraint);
    }
    return proto.build();
  }
}
