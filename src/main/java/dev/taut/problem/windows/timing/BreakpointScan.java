package dev.taut.problem.windows.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The paper's Algorithm 3, with its inequalities the right way round: shares a length of time among
 * jobs by walking through the levels at which one of them leaves or reaches a limit.
 */
final class BreakpointScan {
  private record Breakpoint(double level, int job, boolean reachesLongest) {}

  private BreakpointScan() {}

  /** Returns the level at which members[from..to) fill the length; infinite if they cannot. */
  static double level(Jobs jobs, int[] members, int from, int to, double length) {
    List<Breakpoint> breakpoints = new ArrayList<>();
    double atLimits = 0;
    for (int at = from; at < to; at++) {
      int job = members[at];
      atLimits += jobs.shortest[job];
      if (jobs.shortest[job] < jobs.longest[job]) {
        breakpoints.add(new Breakpoint(jobs.shortest[job] / jobs.share[job], job, false));
        breakpoints.add(new Breakpoint(jobs.longest[job] / jobs.share[job], job, true));
      }
    }
    breakpoints.sort(Comparator.comparingDouble(Breakpoint::level));
    double shares = 0;
    int stretching = 0;
    for (Breakpoint next : breakpoints) {
      if (atLimits + shares * next.level() >= length) {
        return stretching == 0 ? next.level() : Math.max(0, (length - atLimits) / shares);
      }
      int job = next.job();
      atLimits += next.reachesLongest() ? jobs.longest[job] : -jobs.shortest[job];
      stretching += next.reachesLongest() ? -1 : 1;
      shares = stretching == 0 ? 0 : shares + (next.reachesLongest() ? -1 : 1) * jobs.share[job];
    }
    return Double.POSITIVE_INFINITY;
  }
}
