package dev.taut.problem.preemptive.bound;

import dev.taut.problem.preemptive.check.Prices;
import dev.taut.problem.preemptive.dispatch.Workload;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Raises a deadline from below until its cheapest cuts can be paid for.
 *
 * <p>This is Newton's method on a convex, piecewise linear cost. The cuts that a deadline needs
 * give prices, the prices prove a bound, and the bound is the next deadline. So every deadline on
 * the way is certified.
 */
public final class DeadlineSearch {
  private final Workload workload;
  private final BooleanSupplier proceed;
  private final Consumer<Prices> certified;
  private final int[] latestFirst;
  private double deadline;

  /**
   * Starts at the least makespan of the minimum durations.
   *
   * @param proceed asked before each step, which takes O(n log n) time
   * @param certified told of the prices behind each deadline, the first at once
   */
  public DeadlineSearch(Workload workload, BooleanSupplier proceed, Consumer<Prices> certified) {
    this.workload = workload;
    this.proceed = proceed;
    this.certified = certified;
    latestFirst = workload.latestFirst();
    deadline = workload.lastRelease();
    certified.accept(new Prices(new double[workload.jobs()], new double[workload.stages()]));
    boolean rising = true;
    while (rising && proceed.getAsBoolean()) {
      rising = raise(minimumDurationPrices());
    }
  }

  /** Starts a search that obeys a race, and hands it every certificate. */
  public static DeadlineSearch in(Context context, Workload workload) {
    return new DeadlineSearch(
        workload, context::proceed, prices -> context.certify(Prices.KIND, prices.evidence()));
  }

  /**
   * Whether {@link #settle} ends at the optimum. It may not when budgets expire and a job is dearer
   * to cut than a later one: saving money and saving the later budgets then pull apart.
   */
  public static boolean isExactFor(Workload workload) {
    if (!workload.budgetsExpire()) {
      return true;
    }
    double dearestSoFar = 0;
    double dearestEarlier = 0;
    int stage = 0;
    for (int job : workload.earliestFirst()) {
      if (workload.stage(job) > stage) {
        stage = workload.stage(job);
        dearestEarlier = dearestSoFar;
      }
      if (workload.costsMoney(job) && workload.unitCost(job) < dearestEarlier) {
        return false;
      }
      dearestSoFar = Math.max(dearestSoFar, unitCost(workload, job));
    }
    return true;
  }

  /** The best bound so far. */
  public double deadline() {
    return deadline;
  }

  /** Raises the deadline while some budgets fall short, and returns the cuts that meet it. */
  public double[] settle() {
    int[] order = sparingOrder();
    boolean costsFallAlongOrder = isExactFor(workload);
    while (true) {
      double before = deadline;
      GreedyCuts greedy = new GreedyCuts(workload, order, deadline);
      double[] prices = new double[workload.stages()];
      int firstPriced = workload.budgetsExpire() ? greatest(workload.shortfalls(greedy.cuts())) : 0;
      Arrays.fill(prices, firstPriced, prices.length, 1);
      if (costsFallAlongOrder) {
        step(greedy, prices);
      } else {
        climb(prices);
      }
      if (deadline == before) {
        return greedy.cuts();
      }
    }
  }

  /**
   * Raises the deadline to the best bound that these prices of money allow.
   *
   * @param budgetPrices one for each stage: never falling, and all equal unless budgets expire
   * @return the cuts that meet the deadline and are cheapest at these prices
   */
  public double[] climb(double[] budgetPrices) {
    int[] dearestFirst = Workload.sorted(latestFirst, job -> -pricedCost(job, budgetPrices));
    GreedyCuts cheapest;
    do {
      cheapest = new GreedyCuts(workload, dearestFirst, deadline);
    } while (step(cheapest, budgetPrices));
    return cheapest.cuts();
  }

  /**
   * One of Newton's steps, from the cuts that are cheapest at these prices. False if none is left.
   */
  private boolean step(GreedyCuts cheapest, double[] budgetPrices) {
    return proceed.getAsBoolean()
        && overspends(cheapest.cuts(), budgetPrices)
        && raise(new Prices(cheapest.weights(job -> pricedCost(job, budgetPrices)), budgetPrices));
  }

  private double pricedCost(int job, double[] budgetPrices) {
    return unitCost(workload, job) * budgetPrices[workload.stage(job)];
  }

  /** The jobs in the order to spare them: the dearest first, but the latest if budgets expire. */
  private int[] sparingOrder() {
    int[] dearestFirst = Workload.sorted(latestFirst, job -> -unitCost(workload, job));
    return workload.budgetsExpire()
        ? Workload.sorted(dearestFirst, job -> workload.costsMoney(job) ? -workload.stage(job) : 1)
        : dearestFirst;
  }

  private static double unitCost(Workload workload, int job) {
    return workload.costsMoney(job) ? workload.unitCost(job) : 0;
  }

  /** Whether the cuts cost more than all the money, both taken at these prices. */
  private boolean overspends(double[] cuts, double[] budgetPrices) {
    double[] spending = workload.costByStage(cuts);
    double excess = 0;
    for (int stage = 0; stage < spending.length; stage++) {
      excess += budgetPrices[stage] * (spending[stage] - workload.arriving(stage));
    }
    return excess > 0;
  }

  /** The last index of the greatest value. */
  static int greatest(double[] values) {
    int greatest = 0;
    for (int at = 1; at < values.length; at++) {
      greatest = values[at] >= values[greatest] ? at : greatest;
    }
    return greatest;
  }

  /** Money is free, and the jobs that reach past the worst checkpoint weigh 1. */
  private Prices minimumDurationPrices() {
    Overload overload = new Overload(workload, deadline);
    int worst = overload.worst();
    double[] weights = new double[workload.jobs()];
    Arrays.setAll(
        weights,
        job -> overload.before(workload.release(job) + workload.minDuration(job)) >= worst ? 1 : 0);
    return new Prices(weights, new double[workload.stages()]);
  }

  private boolean raise(Prices prices) {
    double bound = prices.bound(workload.instance(), workload.dates());
    if (bound <= deadline) {
      return false;
    }
    deadline = bound;
    certified.accept(prices);
    return true;
  }
}
