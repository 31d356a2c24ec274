package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.bound.CrashingBound;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Margins;
import dev.taut.problem.crashing.plan.CrashingFlow;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.SplittableRandom;

/** Our search: starts from the relaxation's durations, then makes ever longer cooling walks. */
public final class CrashingTabu implements Solver<CrashingInstance> {
  @Override
  public String name() {
    return "tabu";
  }

  @Override
  public String description() {
    return "our tabu search on machine orders, each timed by an incremental flow";
  }

  @Override
  public boolean parallel() {
    return true;
  }

  @Override
  public void solve(CrashingInstance instance, Context context) {
    Activities project = Activities.of(instance).fanningOut();
    if (project.isUnlimited() && context.worker() > 0) {
      return;
    }
    if (CrashingBound.certifiesTooShort(project, () -> new Margins(project), context)) {
      return;
    }
    SplittableRandom random = new SplittableRandom(context.seed());
    ListSchedule first = FirstPlan.of(project, random, context);
    if (!first.meetsDeadline() || first.cost() <= project.fixedCost()) {
      return;
    }
    if (project.isUnlimited()) {
      CrashingFlow.unlimited(project, project.prices(), context::proceed)
          .ifPresent(flow -> flow.plan().offer(context));
    } else {
      new Cooling(first, random, context).run();
    }
  }
}
