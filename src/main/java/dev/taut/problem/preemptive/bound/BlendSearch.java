package dev.taut.problem.preemptive.bound;

import dev.taut.api.Schedule;
import dev.taut.check.Gap;
import dev.taut.problem.preemptive.dispatch.PaidCuts;
import dev.taut.problem.preemptive.dispatch.Workload;
import dev.taut.solver.Context;
import java.util.Arrays;

/**
 * Column generation, for expiring budgets with costs that no single order of the jobs suits. Each
 * round takes prices of money from the {@link Blend}. They raise the bound, or give cuts that
 * improve the blend, until the blend can be paid for at the bound.
 */
final class BlendSearch {
  /** The share of the last prices that stays, which keeps them from swinging between extremes. */
  private static final double INERTIA = 0.25;

  private static final int MOST_IDLE_ROUNDS = 30;
  private static final int ROUNDS_PER_OFFER = 5;
  private static final int FEWEST_MEMBERS = 10;
  private static final int MOST_MEMBERS = 500;
  private static final int MOST_NUMBERS_KEPT = 25_000_000;

  private final Workload workload;
  private final DeadlineSearch search;
  private final Context context;
  private final double[] prices;
  private double[] cuts;
  private double leastShortfall = Double.POSITIVE_INFINITY;
  private int idleRounds;

  /** Starts from cuts that meet the search's deadline. */
  BlendSearch(Workload workload, DeadlineSearch search, double[] cuts, Context context) {
    this.workload = workload;
    this.search = search;
    this.context = context;
    this.cuts = cuts;
    prices = new double[workload.stages()];
    Arrays.fill(prices, 1);
  }

  void run() {
    int fitting = MOST_NUMBERS_KEPT / (workload.jobs() + workload.stages());
    int capacity = Math.max(FEWEST_MEMBERS, Math.min(MOST_MEMBERS, fitting));
    boolean promising = context.proceed();
    while (promising) {
      // A full blend starts afresh from its mean, which loses no ground.
      Blend blend = new Blend(workload);
      blend.add(cuts);
      while (promising && blend.size() < capacity) {
        promising = improve(blend);
        if (!promising || blend.size() % ROUNDS_PER_OFFER == 0) {
          Schedule schedule = PaidCuts.schedule(workload, cuts);
          context.offer(schedule);
          // Beside named solvers our schedules do not count, so the race would not stop us.
          promising &= !Gap.TOLERANT.isClosed(workload.makespan(schedule), search.deadline());
        }
      }
    }
  }

  /** Plays one round, and returns whether another is worth playing. */
  private boolean improve(Blend blend) {
    double deadline = search.deadline();
    blend.add(search.climb(prices.clone()));
    double shortfall = blend.solve(context::proceed);
    cuts = blend.cuts();
    double[] next = blend.prices();
    Arrays.setAll(prices, stage -> INERTIA * prices[stage] + (1 - INERTIA) * next[stage]);
    boolean moved = shortfall < leastShortfall || search.deadline() > deadline;
    idleRounds = moved ? 0 : idleRounds + 1;
    leastShortfall = Math.min(leastShortfall, shortfall);
    return leastShortfall > 0 && idleRounds < MOST_IDLE_ROUNDS && context.nextIteration();
  }
}
