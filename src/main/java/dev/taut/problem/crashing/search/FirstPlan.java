package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.bound.RootPricing;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Forest;
import dev.taut.problem.crashing.plan.CrashingFlow;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.NonDelay;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.problem.crashing.plan.Ranking;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A quick schedule at any size. */
final class FirstPlan {
  private static final int HALVINGS = 10;

  /** With so few jobs, two flows take a blink. */
  private static final int QUICK_JOBS = 300;

  private FirstPlan() {}

  /**
   * Offers what it finds, and returns a plan that meets the deadline unless it was told to stop.
   */
  static ListSchedule of(Activities project, SplittableRandom random, Context context) {
    ListSchedule fastest = NonDelay.byLevel(project, project.shortest());
    if (!fastest.meetsDeadline()) {
      fastest = FeasibilitySearch.from(fastest, random, context);
    }
    double[] freed = machinesFreed(fastest);
    if (project.jobs() <= QUICK_JOBS && fastest.meetsDeadline()) {
      ListSchedule priced = byPrices(project, freed);
      if (priced.meetsDeadline()) {
        priced.offer(context);
        return priced;
      }
    }
    fastest.offer(context);
    ListSchedule best = byHalving(fastest, freed, context);
    best.offer(context);
    return best;
  }

  /** Lists the durations that are best if each job is paid for the machine time that it frees. */
  private static ListSchedule byPrices(Activities project, double[] freed) {
    double machinePrice = RootPricing.machinePrice(project);
    double[] net = new double[freed.length];
    Arrays.setAll(net, job -> Math.max(0, project.prices()[job] - machinePrice * freed[job]));
    double[] durations =
        CrashingFlow.unlimited(project, net, () -> true).orElseThrow().plan().durations();
    Arrays.setAll(durations, job -> net[job] == 0 ? project.shortest()[job] : durations[job]);
    return OrderTiming.polish(NonDelay.byLevel(project, durations));
  }

  /** Shortens the jobs that free machine time most cheaply, until the deadline is met. */
  private static ListSchedule byHalving(ListSchedule fastest, double[] freed, Context context) {
    Activities project = fastest.project();
    double[] prices = new double[freed.length];
    Arrays.setAll(prices, job -> project.prices()[job] / freed[job]);
    int[] byPrice = Ranking.sort(project.graph().order(), prices);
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
    return best;
  }

  /** Shortening a job frees its own machine, and each machine that idles until it is done. */
  private static double[] machinesFreed(ListSchedule plan) {
    Forest forest = new Forest(plan.project());
    double[] freed = new double[plan.order().length];
    Arrays.fill(freed, 1);
    for (int job : plan.openers()) {
      if (forest.parent(job) != Forest.ROOT) {
        freed[forest.parent(job)]++;
      }
    }
    for (int at = freed.length - 1; at >= 0; at--) {
      int job = plan.order()[at];
      if (forest.parent(job) != Forest.ROOT) {
        freed[forest.parent(job)] += freed[job] - 1;
      }
    }
    return freed;
  }
}
