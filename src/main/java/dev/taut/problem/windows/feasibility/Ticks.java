package dev.taut.problem.windows.feasibility;

import dev.taut.check.Decimals;
import dev.taut.document.Faults;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.timing.Jobs;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Windows and minimum durations as whole numbers, so that "fits with no slack" and "misses" are
 * told apart exactly. Decimals that a long cannot hold are rounded so as to loosen the instance.
 *
 * <p>A job with no minimum must still take some time. It takes one tick, and ticks are so fine that
 * all such jobs together fit in any gap that the data can leave.
 */
record Ticks(long[] release, long[] due, long[] duration) {
  private static final double LARGEST_SUM = 0x1p60;

  /** Digits beyond these are a double's rounding, as in 0.30000000000000004. */
  private static final double FINEST = 1e15;

  static Ticks of(Jobs jobs) {
    int count = jobs.count;
    long fine = count + 1L;
    double span = Math.max(jobs.horizon, Faults.MIN_POSITIVE);
    double sum = span;
    for (int job = 0; job < count; job++) {
      sum += jobs.longest[job] == 0 ? span : Math.min(jobs.shortest[job], 2 * span);
    }
    int decimals = (int) Math.floor(Math.log10(Math.min(LARGEST_SUM / fine / sum, FINEST / span)));
    BigDecimal origin = Decimals.of(jobs.source.stream().mapToDouble(Job::release).min().orElse(0));
    BigDecimal farthest = Decimals.of(2 * span);
    Ticks ticks = new Ticks(new long[count], new long[count], new long[count]);
    for (int job = 0; job < count; job++) {
      Job given = jobs.source.get(job);
      BigDecimal release = Decimals.of(given.release()).subtract(origin);
      BigDecimal due = Decimals.of(given.due()).subtract(origin).min(farthest);
      BigDecimal shortest = Decimals.of(Math.min(given.minDuration(), 2 * span));
      ticks.release[job] = fine * whole(release, decimals, RoundingMode.FLOOR);
      ticks.due[job] = fine * whole(due, decimals, RoundingMode.CEILING);
      ticks.duration[job] = Math.max(1, fine * whole(shortest, decimals, RoundingMode.FLOOR));
      if (given.maxDuration().orElse(1) == 0) {
        // It may take no time and must take some, so it fits nowhere.
        ticks.duration[job] = ticks.due[job] - ticks.release[job] + 1;
      }
    }
    return ticks;
  }

  private static long whole(BigDecimal time, int decimals, RoundingMode rounding) {
    return time.movePointRight(decimals).setScale(0, rounding).longValueExact();
  }

  int count() {
    return release.length;
  }
}
