package dev.taut.problem.windows;

import dev.taut.problem.windows.WindowsInstance.Job;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/** Instances for brute force: ties, forced idle time, absent limits, no slack, and odd scales. */
public final class SmallInstances {
  private static final double[] EXPONENTS = {0.5, 0.75, 1, 1, 1, 2, 3};

  private SmallInstances() {}

  /** Draws up to so many jobs. About one instance in five is infeasible. */
  public static WindowsInstance draw(SplittableRandom random, int mostJobs) {
    int count = random.nextInt(4) == 0 ? random.nextInt(1, mostJobs + 1) : mostJobs;
    int timeDigits = new int[] {0, 0, 0, -1, -2, -3, 3, 6}[random.nextInt(8)];
    long offset = random.nextInt(4) == 0 && timeDigits >= -1 ? 1_000_000 : 0;
    double weight = new double[] {1, 1, 1, 1e-3, 1e6}[random.nextInt(5)];
    int style = random.nextInt(5);
    WindowsInstance.Builder builder =
        WindowsInstance.builder().exponent(EXPONENTS[random.nextInt(EXPONENTS.length)]);
    int packed = 0;
    for (int job = 0; job < count; job++) {
      int release = random.nextInt(style == 0 ? 3 : 4 * count);
      int width = random.nextInt(3) == 0 ? random.nextInt(8, 8 + 5 * count) : random.nextInt(1, 8);
      int least =
          random.nextBoolean() ? 0 : random.nextInt(Math.min(width, style == 1 ? 12 : 3) + 1);
      if (style == 2) {
        // The minimums fill the time between the windows' cores, with no slack.
        least = random.nextInt(8) == 0 ? 0 : random.nextInt(1, 6);
        release = Math.max(0, packed - random.nextInt(2) * random.nextInt(12));
        packed += least;
        width = Math.max(1, packed - release + random.nextInt(2) * random.nextInt(6));
      }
      double workload =
          least > 0 && random.nextInt(8) == 0
              ? 0
              : weight * (random.nextBoolean() ? 1 : random.nextInt(1, 20) * width);
      OptionalDouble most =
          random.nextBoolean()
              ? OptionalDouble.empty()
              : OptionalDouble.of(time(Math.max(1, least + random.nextInt(width + 1)), timeDigits));
      builder.job(
          new Job(
              "j" + job,
              time(offset + release, timeDigits),
              time(offset + release + width, timeDigits),
              workload,
              time(least, timeDigits),
              most));
    }
    return builder.build();
  }

  private static double time(long units, int digits) {
    return BigDecimal.valueOf(units)
        .scaleByPowerOfTen(Math.min(digits, units >= 1_000_000 ? 3 : digits))
        .doubleValue();
  }
}
