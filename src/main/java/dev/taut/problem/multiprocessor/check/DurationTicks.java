package dev.taut.problem.multiprocessor.check;

import java.util.Arrays;

/**
 * Durations as whole ticks. Decimals are scaled exactly where their sum stays within a limit.
 * Otherwise each is rounded up to a power-of-two tick, and bounds give up what that could add.
 */
public final class DurationTicks {
  /** The greatest power of ten that a double holds exactly. */
  private static final double FINEST_SCALE = 1e22;

  /** Up to here, each whole number of decimal units has a double of its own. */
  private static final double MOST_UNITS = 0x1p51;

  private final boolean exact;
  private final int jobs;

  // A tick is unitsPerTick / scale.
  private final long unitsPerTick;
  private final double scale;

  /** Takes the durations, and about the most ticks that they may add up to. */
  DurationTicks(double[] durations, long mostTicks) {
    double total = Arrays.stream(durations).sum();
    double power = 1;
    long divisor = divisor(durations, power);
    while (divisor == 0 && power < FINEST_SCALE && total * power <= MOST_UNITS) {
      power *= 10;
      divisor = divisor(durations, power);
    }
    double units = Math.rint(total * power);
    exact = divisor > 0 && units <= MOST_UNITS && (long) units / divisor <= mostTicks;
    unitsPerTick = exact ? divisor : 1;
    scale = exact ? power : Math.scalb(0.5, -Math.getExponent(total / (double) mostTicks));
    jobs = durations.length;
  }

  /** The greatest common divisor of two numbers that are not negative. */
  public static long gcd(long first, long second) {
    return second == 0 ? first : gcd(second, first % second);
  }

  /** Returns the divisor of the scaled durations, or 0 if one of them is not whole. */
  private static long divisor(double[] durations, double scale) {
    long divisor = 0;
    for (double duration : durations) {
      long units = Math.round(duration * scale);
      if ((double) units / scale != duration) {
        return 0;
      }
      divisor = gcd(units, divisor);
    }
    return Math.max(1, divisor);
  }

  public boolean isExact() {
    return exact;
  }

  public long ticks(double duration) {
    return exact ? Math.round(duration * scale) / unitsPerTick : (long) Math.ceil(duration * scale);
  }

  /** Returns the double whose decimal is the time of so many ticks, where they are exact. */
  public double time(long ticks) {
    return (double) (ticks * unitsPerTick) / scale;
  }

  /**
   * The bound on the makespan that a bound in ticks implies. Rounding up adds less than a tick for
   * each job. A tick is at least four units in the last place of any time, so a duration's decimal
   * and the rounding of its end lose less than another.
   */
  double bound(long ticks) {
    return time(exact ? ticks : Math.max(0, ticks - 2L * jobs));
  }

  /** The fewest ticks that last at least this long. */
  public long ticksCovering(double time) {
    long ticks = ticks(time);
    return time(ticks) < time ? ticks + 1 : ticks;
  }
}
