package dev.taut.problem.preemptive.search;

import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.bound.DeadlineSearch;
import dev.taut.problem.preemptive.dispatch.Stages;
import dev.taut.problem.preemptive.dispatch.Workload;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;

/** The paper's A4. It is optimal when budgets expire and the instance is plain. */
public final class OnlineSolver implements Solver<PreemptiveInstance> {
  @Override
  public String name() {
    return "online";
  }

  @Override
  public String description() {
    return "decides at each release date knowing only the past (the paper's A4)";
  }

  /** It can add nothing to a race in which {@code wraparound} runs. */
  @Override
  public double share(PreemptiveInstance instance) {
    return DeadlineSearch.isExactFor(new Workload(instance)) ? 0 : 1;
  }

  @Override
  public void solve(PreemptiveInstance instance, Context context) {
    context.offer(Stages.online(new Workload(instance), context::proceed));
  }
}
