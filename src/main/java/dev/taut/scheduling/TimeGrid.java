package dev.taut.scheduling;

import java.util.Arrays;
import java.util.Optional;

/**
 * Decimal times as whole ticks, exactly. A tick is the greatest common divisor of the times, each
 * read as the shortest decimal that names its double.
 */
public final class TimeGrid {
  private static final int MOST_DECIMALS = 15;
  private static final double LARGEST_EXACT = 0x1p51;

  private final double scale;
  private final long divisor;

  private TimeGrid(double scale, long divisor) {
    this.scale = scale;
    this.divisor = divisor;
  }

  /** Returns the coarsest grid that holds all the times, unless their sum outgrows a double. */
  public static Optional<TimeGrid> of(double... times) {
    double sum = Arrays.stream(times).map(Math::abs).sum();
    double scale = 1;
    for (int decimals = 0; decimals <= MOST_DECIMALS && sum * scale <= LARGEST_EXACT; decimals++) {
      long divisor = divisor(times, scale);
      if (divisor > 0) {
        return Optional.of(new TimeGrid(scale, divisor));
      }
      scale *= 10;
    }
    return Optional.empty();
  }

  /** Returns the divisor of the scaled times, or 0 if one of them is not whole. */
  private static long divisor(double[] times, double scale) {
    long divisor = 0;
    for (double time : times) {
      long units = Math.round(Math.abs(time) * scale);
      if (units / scale != Math.abs(time)) {
        return 0;
      }
      while (units != 0) {
        long rest = divisor % units;
        divisor = units;
        units = rest;
      }
    }
    return Math.max(1, divisor);
  }

  /** Returns the nearest tick, which is exact for the grid's own times and their sums. */
  public long ticks(double time) {
    return Math.round(time * scale / divisor);
  }

  /** Returns the double nearest to a tick's time. */
  public double time(long ticks) {
    return (double) (ticks * divisor) / scale;
  }
}
