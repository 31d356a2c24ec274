package dev.taut.problem.preemptive.bound;

import dev.taut.core.Context;
import dev.taut.core.Solver;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.definition.Workload;
import dev.taut.problem.preemptive.search.PaidCuts;

/** The certified bound, and the schedule that its cuts give. */
public final class BoundSolver implements Solver<PreemptiveInstance> {
  @Override
  public String name() {
    return "bound";
  }

  @Override
  public String description() {
    return "prices on work and money";
  }

  @Override
  public void solve(PreemptiveInstance instance, Context context) {
    Workload workload = new Workload(instance);
    double[] cuts = DeadlineSearch.in(context, workload).settle();
    if (context.proceed()) {
      context.offer(PaidCuts.schedule(workload, cuts));
    }
  }
}
