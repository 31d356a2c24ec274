package dev.taut.problem.windows.timing;

/**
 * Shares a length of time among jobs at least cost, by finding the level at which their durations
 * fill it. Each round shares it in proportion and fixes the jobs on the side, too short or too
 * long, that is further out: those are at their limit in the optimum too.
 */
public final class Level {
  private final Jobs jobs;
  private final int[] free;

  public Level(Jobs jobs) {
    this.jobs = jobs;
    free = new int[jobs.count];
  }

  /**
   * Returns the level for members[from..to). It is infinite if their longest durations leave time
   * over, and gives their shortest if those do not fit.
   */
  public double filling(int[] members, int from, int to, double length) {
    int count = to - from;
    System.arraycopy(members, from, free, 0, count);
    double floor = 0;
    double ceiling = Double.POSITIVE_INFINITY;
    double left = length;
    while (count > 0) {
      double shares = 0;
      for (int at = 0; at < count; at++) {
        shares += jobs.share[free[at]];
      }
      double level = Math.min(ceiling, Math.max(floor, left / shares));
      double surplus = 0;
      for (int at = 0; at < count; at++) {
        surplus += jobs.duration(free[at], level) - jobs.share[free[at]] * level;
      }
      if (surplus == 0) {
        return level;
      }
      int kept = 0;
      for (int at = 0; at < count; at++) {
        int job = free[at];
        double wanted = jobs.share[job] * level;
        if (surplus > 0 ? wanted < jobs.shortest[job] : wanted > jobs.longest[job]) {
          left -= jobs.duration(job, level);
        } else {
          free[kept++] = job;
        }
      }
      count = kept;
      if (surplus > 0) {
        ceiling = level;
      } else {
        floor = level;
      }
    }
    return ceiling;
  }
}
