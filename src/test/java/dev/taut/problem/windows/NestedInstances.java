package dev.taut.problem.windows;

import dev.taut.problem.windows.WindowsInstance.Job;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/** Instances in which the preemptive bound is weak: long jobs among short, tight ones. */
public final class NestedInstances {
  private static final double[] EXPONENTS = {0.2, 0.5, 0.75, 1, 1, 2, 3, 20};

  private NestedInstances() {}

  /** Draws so many jobs, at some scale and offset. They need not fit. */
  public static WindowsInstance draw(SplittableRandom random, int count) {
    int shape = random.nextInt(4);
    int tightness = random.nextInt(4);
    int digits = new int[] {0, 0, -1, -2, 3}[random.nextInt(5)];
    long offset = digits >= -1 && random.nextInt(3) == 0 ? 1_000_000 : 0;
    int decades = random.nextInt(4) == 0 ? 7 : 1;
    int horizon = 20 * count;
    WindowsInstance.Builder builder =
        WindowsInstance.builder().exponent(EXPONENTS[random.nextInt(EXPONENTS.length)]);
    for (int job = 0; job < count; job++) {
      boolean wide = random.nextInt(5) < 2;
      int width = wide ? random.nextInt(horizon / 2, horizon) : random.nextInt(3, 25);
      int release = random.nextInt(horizon - width + 1);
      if (shape == 0) {
        // Each window lies inside the one before.
        release = 9 * job + random.nextInt(3);
        width = horizon - 2 * release + random.nextInt(3);
      } else if (shape == 1) {
        // Bin packing, with many ties.
        release = wide ? 0 : 20 * job;
        width = wide ? horizon : 5;
      }
      int least = random.nextInt(Math.min(width, new int[] {0, 4, 20, 45}[tightness]) + 1);
      int most = least + (random.nextInt(4) == 0 ? 0 : random.nextInt(width));
      double workload =
          (shape == 1 ? random.nextInt(1, 4) : random.nextInt(1, 40))
              * (wide ? 15 : 1)
              * Math.pow(10, random.nextInt(decades));
      builder.job(
          new Job(
              "j" + job,
              time(offset + release, digits),
              time(offset + release + width, digits),
              least > 0 && random.nextInt(10) == 0 ? 0 : workload,
              time(least, digits),
              most > 0 && random.nextBoolean()
                  ? OptionalDouble.of(time(most, digits))
                  : OptionalDouble.empty()));
    }
    return builder.build();
  }

  private static double time(long units, int digits) {
    return BigDecimal.valueOf(units).scaleByPowerOfTen(digits).doubleValue();
  }
}
