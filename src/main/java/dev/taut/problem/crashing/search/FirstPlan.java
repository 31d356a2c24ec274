package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.NonDelay;
import dev.taut.problem.crashing.plan.Ranking;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A quick schedule at any size: shorten the cheapest jobs until list scheduling meets the deadline.
 */
final class FirstPlan {
  private static final int HALVINGS = 10;

  private FirstPlan() {}

  /**
   * Offers what it finds, and returns a plan that meets the deadline unless it was told to stop.
   */
  static ListSchedule of(Activities project, SplittableRandom random, Context context) {
    ListSchedule fastest = NonDelay.byLevel(project, project.shortest());
    if (!fastest.meetsDeadline()) {
      fastest = FeasibilitySearch.from(fastest, random, context);
    }
    fastest.offer(context);
    int[] byPrice = Ranking.sort(project.graph().order(), project.prices());
    ListSchedule best = fastest;
    int tooFew = -1;
    int enough = byPrice.length;
    for (int round = 0;
        round < HALVINGS && enough - tooFew > 1 && best.meetsDeadline() && context.proceed();
        round++) {
      int count = round == 0 ? 0 : (tooFew + enough) / 2;
      double[] durations = project.longest().clone();
      Arrays.stream(byPrice, 0, count).forEach(job -> durations[job] = project.shortest()[job]);
      ListSchedule plan = NonDelay.byLevel(project, durations);
      if (plan.meetsDeadline()) {
        best = plan;
        enough = count;
      } else {
        tooFew = count;
      }
    }
    best.offer(context);
    return best;
  }
}
