package dev.taut.problem.windows.timing;

import java.util.Arrays;

/**
 * The paper's Algorithm 3, with its inequalities the right way round: shares a length of time among
 * jobs by searching the levels at which one of them leaves or reaches a limit. Every sum is made
 * afresh, since taking a large share off a running sum would leave the small ones few digits.
 */
final class BreakpointScan {
  private BreakpointScan() {}

  /** Returns the level at which members[from..to) fill the length; infinite if they cannot. */
  static double level(Jobs jobs, int[] members, int from, int to, double length) {
    double[] breakpoints = new double[2 * (to - from)];
    for (int at = from; at < to; at++) {
      int job = members[at];
      breakpoints[2 * (at - from)] = jobs.shortest[job] / jobs.share[job];
      breakpoints[2 * (at - from) + 1] = jobs.longest[job] / jobs.share[job];
    }
    Arrays.sort(breakpoints);
    double level = Double.POSITIVE_INFINITY;
    int low = 0;
    int high = breakpoints.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      double above = breakpoints[middle];
      double atLimits = 0;
      double shares = 0;
      for (int at = from; at < to; at++) {
        int job = members[at];
        if (jobs.shortest[job] / jobs.share[job] >= above) {
          atLimits += jobs.shortest[job];
        } else if (jobs.longest[job] / jobs.share[job] < above) {
          atLimits += jobs.longest[job];
        } else {
          shares += jobs.share[job];
        }
      }
      if (atLimits + shares * above >= length) {
        double below = middle == 0 ? 0 : breakpoints[middle - 1];
        level = shares == 0 ? above : Math.max(below, (length - atLimits) / shares);
        high = middle - 1;
      } else {
        low = middle + 1;
      }
    }
    return level;
  }
}
