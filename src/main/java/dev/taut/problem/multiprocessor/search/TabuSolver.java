package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.workload.RaceProgress;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;

/** Our search, on every thread that it is given. */
public final class TabuSolver implements Solver<MultiprocessorInstance> {
  @Override
  public String name() {
    return "tabu";
  }

  @Override
  public String description() {
    return "tabu and beam search around a staircase of the wide jobs";
  }

  @Override
  public boolean parallel() {
    return true;
  }

  @Override
  public void solve(MultiprocessorInstance instance, Context context) {
    RaceProgress progress = new RaceProgress(instance, context);
    TunedSearch.run(progress.core(), progress, context.seed());
  }
}
