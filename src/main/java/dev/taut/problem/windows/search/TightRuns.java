package dev.taut.problem.windows.search;

import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.TautString;

/**
 * The test of optimality that replaces the paper's Theorem 6. All that holds an order's durations
 * back are its tight runs: consecutive jobs that fill the time from the first one's release to the
 * last one's due date. If the windows of each such run lie inside that time, every order is held
 * back alike, and this one is optimal.
 */
final class TightRuns {
  private TightRuns() {}

  /** Takes a timing that has just timed the order. Nearly tight counts as tight, which is safe. */
  static boolean proveOptimal(Jobs jobs, int[] order, TautString timing) {
    for (int first = 0; first < order.length; first++) {
      if (timing.startsAtRelease(order, first) && !runsAreClosed(jobs, order, timing, first)) {
        return false;
      }
    }
    return true;
  }

  private static boolean runsAreClosed(Jobs jobs, int[] order, TautString timing, int first) {
    double from = jobs.release[order[first]];
    double end = from;
    double earliestRelease = from;
    double latestDue = 0;
    for (int last = first;
        last < order.length && end >= jobs.release[order[last]] - 4 * jobs.noise;
        last++) {
      int job = order[last];
      end += timing.duration[last];
      earliestRelease = Math.min(earliestRelease, jobs.release[job]);
      latestDue = Math.max(latestDue, jobs.due[job]);
      if (end >= jobs.due[job] - 4 * jobs.noise
          && (earliestRelease < from || latestDue > jobs.due[job])) {
        return false;
      }
    }
    return true;
  }
}
