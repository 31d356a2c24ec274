package dev.taut.problem.windows.exact;

import dev.taut.problem.windows.timing.Jobs;
import org.jspecify.annotations.Nullable;

/**
 * Part of the least cost of some jobs as a function of when they end. The last few of them stretch
 * together at one level, (time − base) / share, and cost share · level^(−α); the others cost a
 * fixed sum. With no share, nothing stretches and the cost is flat.
 *
 * @param from the earliest end for which this holds
 * @param to the latest
 * @param base when the jobs would end if those that stretch took no time
 * @param share the sum of the shares of those that stretch
 * @param fixed the cost of the others
 * @param trail the order of all these jobs
 */
record Piece(
    double from, double to, double base, double share, double fixed, @Nullable Trail trail) {
  /** An order, last job first. */
  static final class Trail {
    final int job;
    final @Nullable Trail before;

    Trail(int job, @Nullable Trail before) {
      this.job = job;
      this.before = before;
    }
  }

  boolean isFlat() {
    return share == 0;
  }

  double level(double time) {
    return (time - base) / share;
  }

  double cost(Jobs jobs, double time) {
    return isFlat() ? fixed : fixed + share * jobs.decay(level(time));
  }

  double lastCost(Jobs jobs) {
    return cost(jobs, to);
  }

  /** Returns the derivative at a time, given the cost there. */
  double slope(Jobs jobs, double time, double cost) {
    return isFlat() ? 0 : -jobs.power * (cost - fixed) / (time - base);
  }

  /** Returns when the cost has fallen to a value above the fixed sum. */
  double timeAt(Jobs jobs, double cost) {
    return Math.max(
        Math.nextUp(base), base + share * Math.pow((cost - fixed) / share, -1 / jobs.power));
  }

  Piece between(double start, double end) {
    return start == from && end == to ? this : new Piece(start, end, base, share, fixed, trail);
  }

  /** Returns the jobs in order. */
  int[] order(int count) {
    int[] order = new int[count];
    int at = count;
    for (Trail step = trail; step != null; step = step.before) {
      order[--at] = step.job;
    }
    return order;
  }
}
