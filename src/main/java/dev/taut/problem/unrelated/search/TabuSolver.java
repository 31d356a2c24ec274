package dev.taut.problem.unrelated.search;

import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.Opening;
import dev.taut.problem.unrelated.assignment.Workbench;
import dev.taut.scheduling.TabuSearch;
import dev.taut.solver.Context;
import dev.taut.solver.Parameter;
import dev.taut.solver.Solver;
import java.util.List;

/** Tabu search on how many jobs each machine runs. */
public final class TabuSolver implements Solver<UnrelatedInstance> {
  private static final Parameter PATIENCE =
      new Parameter("patience", 30, 1, 1e9, "moves with no new best before a jump");

  @Override
  public String name() {
    return "tabu";
  }

  @Override
  public String description() {
    return "tabu search on the job counts, repairing the assignment after each move";
  }

  /** Rounding the prices' counts usually finds the best schedule first. */
  @Override
  public double share(UnrelatedInstance instance) {
    return 0.15;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PATIENCE);
  }

  @Override
  public void solve(UnrelatedInstance instance, Context context) {
    long patience = (long) context.parameters().get(PATIENCE);
    Workbench.use(
        instance,
        context,
        bench ->
            new TabuSearch()
                .run(new CountNeighbourhood(bench, Opening.of(bench)), context, patience));
  }
}
