package dev.taut.problem.multiprocessor.workload;

import dev.taut.scheduling.TimeGrid;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Durations as whole ticks. Decimals are scaled exactly where their sum stays within a limit.
 * Otherwise each is rounded up to a power-of-two tick, and bounds give up what that could add.
 */
final class Clock {
  private final @Nullable TimeGrid grid;
  private final double tick;
  private final int jobs;

  /** Takes the durations, and about the most ticks that they may add up to. */
  Clock(double[] durations, long mostTicks) {
    double total = Arrays.stream(durations).sum();
    grid = TimeGrid.of(durations).filter(each -> each.ticks(total) <= mostTicks).orElse(null);
    tick =
        grid != null ? grid.time(1) : Math.scalb(2.0, Math.getExponent(total / (double) mostTicks));
    jobs = durations.length;
  }

  boolean isExact() {
    return grid != null;
  }

  long ticks(double duration) {
    return grid != null ? grid.ticks(duration) : (long) Math.ceil(duration / tick);
  }

  double time(long ticks) {
    return grid != null ? grid.time(ticks) : (double) ticks * tick;
  }

  /**
   * The bound on the makespan that a bound in ticks implies. Rounding up adds less than a tick for
   * each job, and summing a schedule's doubles can lose less than another.
   */
  double bound(long ticks) {
    return grid != null ? grid.time(ticks) : time(Math.max(0, ticks - 2L * jobs));
  }

  /** The fewest ticks that last at least this long. */
  long ticksCovering(double time) {
    long ticks = ticks(time);
    return time(ticks) < time ? ticks + 1 : ticks;
  }
}
