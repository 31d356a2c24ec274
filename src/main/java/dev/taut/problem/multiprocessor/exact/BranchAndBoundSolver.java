package dev.taut.problem.multiprocessor.exact;

import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.workload.RaceProgress;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;

/** The exact search. */
public final class BranchAndBoundSolver implements Solver<MultiprocessorInstance> {
  /** Up to this many jobs a proof is likely, and it should have a core to itself. */
  private static final int FEW_JOBS = 45;

  @Override
  public String name() {
    return "bnb";
  }

  @Override
  public String description() {
    return "Wu and Wang's branch and bound, with pattern bounds and relaxations";
  }

  @Override
  public double share(MultiprocessorInstance instance) {
    int jobs = instance.jobCount();
    return jobs <= FEW_JOBS ? 3 : jobs <= BranchAndBound.MOST_JOBS ? 0.2 : 0;
  }

  @Override
  public void solve(MultiprocessorInstance instance, Context context) {
    RaceProgress progress = new RaceProgress(instance, context);
    if (!BranchAndBound.run(progress.core(), progress)) {
      context.remark("the instance is too large to search");
    }
  }
}
