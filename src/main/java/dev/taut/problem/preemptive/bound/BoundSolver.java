package dev.taut.problem.preemptive.bound;

import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.definition.Workload;
import dev.taut.problem.preemptive.search.PaidCuts;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;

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
    DeadlineSearch search = DeadlineSearch.in(context, workload);
    double[] cuts = search.settle();
    if (context.proceed()) {
      context.offer(PaidCuts.schedule(workload, cuts));
    }
    if (!DeadlineSearch.isExactFor(workload)) {
      new BlendSearch(workload, search, cuts, context).run();
    }
  }
}
