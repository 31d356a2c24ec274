package dev.taut.problem.unrelated.search;

import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.GreedySequences;
import dev.taut.problem.unrelated.assignment.Workbench;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;

/** A first schedule, at once. */
public final class GreedySolver implements Solver<UnrelatedInstance> {
  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public String description() {
    return "each job to the machine where it adds least";
  }

  @Override
  public void solve(UnrelatedInstance instance, Context context) {
    Workbench.use(
        instance, context, bench -> bench.offer(GreedySequences.sequences(bench.costs())));
  }
}
