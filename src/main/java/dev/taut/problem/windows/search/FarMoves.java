package dev.taut.problem.windows.search;

import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.TautString;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Carries a job with a wide window further than a stretch reaches: puts it at a random place in its
 * window, or exchanges it with the job there. Only a few jobs around both places are timed afresh.
 */
final class FarMoves {
  /** A gain below this share of a job's cost may be rounding, and could go round in circles. */
  private static final double LEAST_GAIN = 1e-9;

  private static final int RADIUS = 5;
  private static final int NOBODY = -1;
  private static final OrderChange INSERTION = new Insertion();
  private static final OrderChange EXCHANGE = new Exchange();

  private final Jobs jobs;
  private final int[] order;
  private final TautString whole;
  private final TautString local;
  private final int[] nearby = new int[2 * RADIUS + 2];

  /** Takes over the order, and the timing, which has just timed all of it. */
  FarMoves(Jobs jobs, int[] order, TautString whole) {
    this.jobs = jobs;
    this.order = order;
    this.whole = whole;
    local = new TautString(jobs);
  }

  /** Tries random moves, makes those that gain, and returns whether any did. */
  boolean descend(int tries, SplittableRandom random, BooleanSupplier proceed) {
    boolean gained = false;
    for (int attempt = 0; attempt < tries && proceed.getAsBoolean(); attempt++) {
      int from = random.nextInt(order.length);
      double release = jobs.release[order[from]];
      int found =
          Arrays.binarySearch(
              whole.start, release + random.nextDouble() * (jobs.due[order[from]] - release));
      int to = Math.max(0, found >= 0 ? found : -found - 2);
      boolean exchange = random.nextBoolean();
      if (isFar(from, to)
          && change(from, to, exchange)
              < -LEAST_GAIN * jobs.cost(order[from], whole.duration[from])) {
        apply(from, to, exchange);
        gained = true;
      }
    }
    return gained;
  }

  /** Returns whether the jobs timed afresh around the two positions have a job between them. */
  static boolean isFar(int from, int to) {
    return Math.abs(from - to) > 2 * RADIUS + 1;
  }

  /**
   * Returns the change in cost if all other jobs keep their times. Timing them too only lowers it.
   */
  double change(int from, int to, boolean exchange) {
    int job = order[from];
    int other = order[to];
    double arriving =
        exchange
            ? replacing(to, job, NOBODY)
            : from < to ? replacing(to, other, job) : replacing(to, job, other);
    return Double.isFinite(arriving)
        ? arriving + replacing(from, exchange ? other : NOBODY, NOBODY)
        : arriving;
  }

  /** Makes the move and returns the order's new cost. */
  double apply(int from, int to, boolean exchange) {
    (exchange ? EXCHANGE : INSERTION).apply(order, from, to);
    return whole.time(order);
  }

  /** Returns the change in the cost around a position if up to two jobs take its place. */
  private double replacing(int position, int first, int second) {
    int from = Math.max(0, position - RADIUS);
    int to = Math.min(order.length, position + RADIUS + 1);
    int count = 0;
    double before = 0;
    for (int at = from; at < to; at++) {
      before += jobs.cost(order[at], whole.duration[at]);
      nearby[count] = at == position ? first : order[at];
      count += nearby[count] == NOBODY ? 0 : 1;
      if (at == position && second != NOBODY) {
        nearby[count++] = second;
      }
    }
    double earliest = from == 0 ? 0 : whole.start[from - 1] + whole.duration[from - 1];
    double latest = to == order.length ? jobs.horizon : whole.start[to];
    return local.time(nearby, 0, count, earliest, latest) - before;
  }
}
