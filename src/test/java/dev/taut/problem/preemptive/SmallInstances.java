package dev.taut.problem.preemptive;

import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import java.util.SplittableRandom;

/** Instances for the oracle, with ties, zeros, decimals and extreme scales. */
final class SmallInstances {
  private static final double[] UNITS = {1, 1, 1, 1, 0.1, 0.37, 1e-6, 1e-3, 1e4, 1e8};
  private static final Mode[] MODES = {Mode.POOLED, Mode.CARRIED, Mode.EXPIRING, Mode.EXPIRING};
  private static final double[] COSTS = {0, 0.5, 1, 1, 2, 3, 7};
  private static final double[] WILD_COSTS = {1e-3, 1, 1e2};

  private SmallInstances() {}

  /** The paper's Example 1. */
  static PreemptiveInstance example(Mode mode) {
    PreemptiveInstance.Builder builder =
        PreemptiveInstance.builder(3).mode(mode).budget(0, 1).budget(2, 2);
    double[] durations = {3, 3, 2, 5, 3, 2, 2};
    for (int job = 0; job < durations.length; job++) {
      builder.job("J" + (job + 1), job < 3 ? 0 : 2, durations[job]);
    }
    return builder.build();
  }

  static PreemptiveInstance any(SplittableRandom random) {
    return draw(
        random, MODES[random.nextInt(MODES.length)], random.nextInt(3) > 0, random.nextBoolean());
  }

  static PreemptiveInstance draw(
      SplittableRandom random, Mode mode, boolean minimums, boolean costs) {
    double unit = UNITS[random.nextInt(UNITS.length)];
    boolean mixedScales = random.nextInt(8) == 0;
    double[] prices = random.nextInt(6) == 0 ? WILD_COSTS : COSTS;
    double offset = random.nextInt(10) == 0 ? 1000 * unit : 0;
    double[] times =
        random
            .ints(1 + random.nextInt(4), 0, 9)
            .mapToDouble(time -> offset + time * unit)
            .toArray();
    PreemptiveInstance.Builder builder =
        PreemptiveInstance.builder(random.nextInt(10) == 0 ? 9 : 1 + random.nextInt(3)).mode(mode);
    for (int index = 1 + random.nextInt(7); index > 0; index--) {
      double size = mixedScales ? UNITS[random.nextInt(UNITS.length)] : unit;
      int length = random.nextInt(random.nextBoolean() ? 5 : 13);
      double release = times[random.nextInt(times.length)];
      double least = minimums && random.nextBoolean() ? random.nextInt(length + 1) * size : 0;
      double cost = costs ? prices[random.nextInt(prices.length)] : 1;
      builder.job(new Job("j" + index, release, length * size, least, cost));
      if (random.nextBoolean()) {
        builder.budget(release, random.nextInt(random.nextInt(12) == 0 ? 200 : 6) * size);
      }
    }
    return builder.build();
  }
}
