package dev.taut.problem.preemptive.bound;

import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.dispatch.PaidCuts;
import dev.taut.problem.preemptive.dispatch.Repair;
import dev.taut.problem.preemptive.dispatch.Workload;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;

/** The certified bound, and the schedule that its cuts give. */
public final class DeadlineBound implements Solver<PreemptiveInstance> {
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
    DeadlineSearch search = DeadlineSearch.in(context, workload);
    double[] cuts = search.settle();
    if (context.proceed()) {
      Repair.offer(workload, PaidCuts.schedule(workload, cuts), context);
    }
    if (!DeadlineSearch.isExactFor(workload)) {
      new BlendSearch(workload, search, cuts, context).run();
    }
  }
}
