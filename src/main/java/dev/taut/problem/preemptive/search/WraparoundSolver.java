package dev.taut.problem.preemptive.search;

import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.bound.DeadlineSearch;
import dev.taut.problem.preemptive.dispatch.PaidCuts;
import dev.taut.problem.preemptive.dispatch.Stages;
import dev.taut.problem.preemptive.dispatch.Workload;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.Optional;

/** The paper's offline algorithms, and their extension to minimum durations and unit costs. */
public final class WraparoundSolver implements Solver<PreemptiveInstance> {
  @Override
  public String name() {
    return "wraparound";
  }

  @Override
  public String description() {
    return "exact: McNaughton's rule with cuts from the end (the paper's A1 to A3)";
  }

  @Override
  public Optional<String> obstacle(PreemptiveInstance instance) {
    return DeadlineSearch.isExactFor(new Workload(instance))
        ? Optional.empty()
        : Optional.of(
            "with expiring budgets, no job's unitCost may be above that of a job released later; lp has no such limit");
  }

  @Override
  public void solve(PreemptiveInstance instance, Context context) {
    Workload workload = new Workload(instance);
    if (Stages.isPlain(workload)) {
      context.offer(Stages.offline(workload, context::proceed));
    } else {
      double[] cuts = DeadlineSearch.in(context, workload).settle();
      context.offer(PaidCuts.schedule(workload, cuts));
    }
  }
}
