package dev.taut.engine.milp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.taut.engine.NativeLibraries;
import java.util.ArrayList;
import java.util.List;

/**
 * A minimising LP that gains rows and columns between solves, for column generation; GLOP starts
 * from its last basis. Write an open side as an infinity, never as a large number. Read values and
 * duals before changing it. {@link NativeLibraries#available} must have said yes.
 */
public final class GrowingLp implements AutoCloseable {
  private final MPSolver solver = MPSolver.createSolver("GLOP");
  private final List<MPVariable> columns = new ArrayList<>();
  private final List<MPConstraint> rows = new ArrayList<>();

  public GrowingLp() {
    // Presolve would throw the basis away.
    solver.setSolverSpecificParametersAsString("use_preprocessing: false");
  }

  /** Adds an empty row, and returns its index. */
  public int addRow(double lower, double upper) {
    rows.add(solver.makeConstraint(lower, upper));
    return rows.size() - 1;
  }

  /** Adds an empty column, and returns its index. */
  public int addColumn(double cost, double lower, double upper) {
    columns.add(solver.makeNumVar(lower, upper, ""));
    solver.objective().setCoefficient(columns.get(columns.size() - 1), cost);
    return columns.size() - 1;
  }

  public void set(int row, int column, double coefficient) {
    rows.get(row).setCoefficient(columns.get(column), coefficient);
  }

  /** Returns whether it found an optimum in the time. */
  public boolean solve(double seconds) {
    solver.setTimeLimit(Math.max(1, (long) (1000 * Math.min(seconds, 1e9))));
    return solver.solve() == MPSolver.ResultStatus.OPTIMAL;
  }

  public double objective() {
    return solver.objective().value();
  }

  public double value(int column) {
    return columns.get(column).solutionValue();
  }

  /** Returns the objective's change per unit of the row's limit. */
  public double dual(int row) {
    return rows.get(row).dualValue();
  }

  @Override
  public void close() {
    solver.delete();
  }
}
