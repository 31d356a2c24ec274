package dev.taut.problem.windows.timing;

import dev.taut.check.Tolerance;

/**
 * The best durations for a fixed order, as a taut string.
 *
 * <p>Each job has a slot, and the border between two slots lies between the later job's release and
 * the earlier job's due date. Give a stretch of jobs one level. If that puts borders out of range,
 * the one furthest out is at its limit in the optimum: pin it there and treat both sides alike.
 */
public final class TautString {
  /** By position: where the job starts. */
  public final double[] start;

  /** By position: how long the job takes. */
  public final double[] duration;

  private final Jobs jobs;
  private final Level level;
  private final double[] slotEnd;
  private final int[] pending;

  public TautString(Jobs jobs) {
    this.jobs = jobs;
    level = new Level(jobs);
    start = new double[jobs.count];
    duration = new double[jobs.count];
    slotEnd = new double[jobs.count];
    pending = new int[jobs.count];
  }

  /** Times a whole order and returns its cost, which is infinite if the order does not fit. */
  public double time(int[] order) {
    return time(order, 0, order.length, 0, jobs.horizon);
  }

  /** Like {@link #time(int[])} for order[from..to), kept between two moments. */
  public double time(int[] order, int from, int to, double earliest, double latest) {
    if (!fits(order, from, to, earliest, latest)) {
      return Double.POSITIVE_INFINITY;
    }
    int first = from;
    for (int next = from + 1; next <= to; next++) {
      double due = jobs.due[order[next - 1]];
      if (next == to || jobs.release[order[next]] >= due) {
        start[first] = Math.max(earliest, jobs.release[order[first]]);
        slotEnd[next - 1] = Math.min(latest, due);
        tighten(order, first, next);
        first = next;
      }
    }
    double cost = 0;
    for (int at = from; at < to; at++) {
      cost += jobs.cost(order[at], duration[at]);
    }
    return cost;
  }

  /**
   * Returns how much the cost of the whole order just timed may owe to the rounding of its times.
   * That shows only where a short job runs long after the first release.
   */
  public double doubt(int[] order) {
    double doubt = 0;
    for (int at = 0; at < order.length; at++) {
      double price = jobs.power * jobs.cost(order[at], duration[at]) / duration[at];
      doubt += price * 2 * Math.ulp(start[at] + duration[at]);
    }
    return doubt;
  }

  /** Returns whether the job at this position of the order just timed starts at its release. */
  public boolean startsAtRelease(int[] order, int at) {
    return start[at] <= jobs.release[order[at]] + 4 * jobs.noise;
  }

  /** Returns whether the job at this position of the order just timed ends at its due date. */
  public boolean endsAtDue(int[] order, int at) {
    return start[at] + duration[at] >= jobs.due[order[at]] - 4 * jobs.noise;
  }

  /** Allows for the rounding at each due date, since one far date must not blur the near ones. */
  private boolean fits(int[] order, int from, int to, double earliest, double latest) {
    double now = earliest;
    // A job with no minimum takes some time, so the jobs from it on end strictly after this.
    double after = Double.NEGATIVE_INFINITY;
    for (int at = from; at < to; at++) {
      int job = order[at];
      now = Math.max(now, jobs.release[job]) + jobs.shortest[job];
      after = jobs.shortest[job] > 0 ? after + jobs.shortest[job] : now;
      double due = Math.min(latest, jobs.due[job]);
      double noise = jobs.noiseAt(due);
      if ((now > due + noise && now > due + harmless(job, due)) || after > due - 2 * noise) {
        return false;
      }
    }
    return true;
  }

  /** Data that were computed from a late date carry its rounding. */
  private double harmless(int job, double due) {
    return Math.min(jobs.noise, Tolerance.time(due, jobs.shortest[job]));
  }

  private void tighten(int[] order, int from, int to) {
    int first = from;
    int depth = 0;
    pending[depth++] = to;
    while (depth > 0) {
      int end = pending[depth - 1];
      int pinned = pinWorstBorder(order, first, end);
      if (pinned < 0) {
        first = end;
        depth--;
      } else {
        pending[depth++] = pinned;
      }
    }
  }

  /** Levels the stretch. Returns the position after the border that it pinned, or -1 for none. */
  private int pinWorstBorder(int[] order, int from, int to) {
    double length = slotEnd[to - 1] - start[from];
    double common = level.filling(order, from, to, length);
    double idle = length;
    for (int at = from; at < to; at++) {
      duration[at] = jobs.duration(order[at], common);
      idle -= duration[at];
    }
    double idleEach = common == Double.POSITIVE_INFINITY ? idle / (to - from) : 0;
    int worst = -1;
    double furthest = 0;
    for (int at = from + 1; at < to; at++) {
      double border = start[at - 1] + duration[at - 1] + idleEach;
      start[at] = border;
      double outside = Math.max(jobs.release[order[at]] - border, border - jobs.due[order[at - 1]]);
      if (outside > furthest) {
        furthest = outside;
        worst = at;
      }
    }
    if (worst >= 0) {
      start[worst] =
          Math.min(jobs.due[order[worst - 1]], Math.max(jobs.release[order[worst]], start[worst]));
      slotEnd[worst - 1] = start[worst];
    }
    return worst;
  }
}
