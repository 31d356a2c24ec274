package dev.taut.problem.crashing.search;

import dev.taut.document.Numbers;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;

/** The paper's first schedule, with the best durations for its order. */
public final class Ltap implements Solver<CrashingInstance> {
  @Override
  public String name() {
    return "ltap";
  }

  @Override
  public String description() {
    return "the paper's list schedule, largest total amount of processing time first";
  }

  @Override
  public double share(CrashingInstance instance) {
    return 0;
  }

  @Override
  public void solve(CrashingInstance instance, Context context) {
    LtapOrder.of(Activities.of(instance), context::proceed)
        .flatMap(order -> order.time(context))
        .map(OrderTiming::plan)
        .ifPresent(
            plan -> {
              plan.offer(context);
              if (!plan.meetsDeadline()) {
                context.remark(
                    "its order needs until "
                        + Numbers.brief(plan.project().time(plan.makespan()))
                        + "; another may meet the deadline");
              }
            });
  }
}
