package dev.taut.problem.crashing;

import dev.taut.problem.Axis;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.definition.CrashingProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Small random instances with ties, zeros, decimals and extreme scales. Each is named by its tick.
 */
public final class SmallProjects {
  private static final String[] TICKS = {
    "1", "1", "1", "1", "0.1", "0.25", "0.007", "1000000", "0.3333333333333333"
  };
  private static final double[] PRICES = {1, 1, 1, 1e-4, 1e6};

  private SmallProjects() {}

  public static CrashingInstance draw(SplittableRandom random) {
    return draw(
        random,
        1 + Math.max(random.nextInt(7), random.nextInt(7)),
        TICKS[random.nextInt(TICKS.length)]);
  }

  public static CrashingInstance draw(SplittableRandom random, int count, String tick) {
    DoubleUnaryOperator time =
        ticks -> new BigDecimal(tick).multiply(BigDecimal.valueOf(ticks)).doubleValue();
    List<List<String>> after = links(random, count);
    int machines = random.nextInt(6) == 0 ? count : 1 + random.nextInt(3);
    double scale = PRICES[random.nextInt(PRICES.length)];
    boolean zeros = random.nextInt(3) == 0;
    boolean fixed = random.nextInt(8) == 0;
    List<Job> jobs = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      int shortest = random.nextInt(zeros ? 0 : 1, 4);
      int longest = shortest + (fixed ? 0 : random.nextInt(4));
      Job job =
          Job.of("j" + index, time.applyAsDouble(shortest), time.applyAsDouble(longest))
              .following(after.get(index).toArray(String[]::new));
      job = random.nextInt(10) == 0 ? job.withBaseDuration(time.applyAsDouble(longest + 1)) : job;
      jobs.add(
          switch (random.nextInt(8)) {
            case 0 -> job;
            case 1, 2 -> job.withRate(random.nextInt(1, 30) / 10.0 / scale);
            default -> job.withUnitCost(random.nextInt(6) * scale);
          });
    }
    Collections.shuffle(jobs, new java.util.Random(random.nextLong()));
    CrashingInstance.Builder builder = CrashingInstance.builder(1e12).name(tick);
    jobs.forEach(builder::job);
    CrashingInstance open =
        (machines == count && random.nextBoolean() ? builder : builder.machines(machines)).build();
    Axis.Range range = new CrashingProblem().axis().orElseThrow().range(open);
    int lowest = (int) Math.round(range.lowest() / Double.parseDouble(tick));
    int highest = (int) Math.round(range.highest() / Double.parseDouble(tick));
    int deadline = Math.max(0, lowest - 1 + random.nextInt(3 + (highest - lowest) * 2 / 3));
    return random.nextInt(40) == 0 ? open : open.withDeadline(time.applyAsDouble(deadline));
  }

  /** Draws an in-forest, an out-forest or any graph. */
  private static List<List<String>> links(SplittableRandom random, int count) {
    List<List<String>> after = Stream.<List<String>>generate(ArrayList::new).limit(count).toList();
    int shape = random.nextInt(3);
    for (int job = 1; job < count; job++) {
      for (int tries = shape == 2 ? 3 : 1; tries > 0; tries--) {
        int other = random.nextInt(job);
        if (random.nextInt(shape == 2 ? 2 : 5) > 0) {
          after.get(shape == 0 ? other : job).add("j" + (shape == 0 ? job : other));
        }
      }
    }
    return after;
  }
}
