package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.workload.RaceProgress;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;

/** A first schedule at any size. */
public final class GreedySolver implements Solver<MultiprocessorInstance> {
  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public String description() {
    return "the best of a few priority rules";
  }

  @Override
  public void solve(MultiprocessorInstance instance, Context context) {
    RaceProgress progress = new RaceProgress(instance, context);
    FirstSchedules.offer(progress.core(), progress);
  }
}
