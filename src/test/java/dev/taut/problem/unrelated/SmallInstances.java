package dev.taut.problem.unrelated;

import dev.taut.check.Tolerance;
import dev.taut.problem.Generator;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.UnrelatedInstance.Objective;
import dev.taut.problem.unrelated.UnrelatedInstance.Resource;
import dev.taut.problem.unrelated.check.JobField;
import dev.taut.problem.unrelated.definition.UnrelatedProblem;
import dev.taut.solver.Parameters;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Random instances with ties, zeros, decimals, twin machines and far-apart scales. */
public final class SmallInstances {
  private final SplittableRandom random;
  private final int machines;
  private final int style;
  private final int[] column;
  private final boolean uniform;

  private SmallInstances(SplittableRandom random, int machines) {
    this.random = random;
    this.machines = machines;
    style = random.nextInt(5);
    uniform = random.nextInt(8) == 0;
    column = IntStream.range(0, machines).toArray();
    if (random.nextInt(4) == 0) {
      column[machines - 1] = 0;
    }
  }

  /** One that brute force can solve. */
  public static UnrelatedInstance draw(SplittableRandom random) {
    return draw(random, 1 + random.nextInt(4), 1 + random.nextInt(7));
  }

  /** One of a given size. */
  public static UnrelatedInstance draw(SplittableRandom random, int machines, int jobs) {
    return new SmallInstances(random, machines).instance(jobs);
  }

  /** A generated one, as large as asked. */
  public static UnrelatedInstance generated(
      String family, String resource, int machines, int jobs, long seed) {
    Parameters choices = new Parameters(Map.of(), Map.of("resource", resource));
    return new UnrelatedProblem()
        .generator()
        .generate(new Generator.Request(family, jobs, OptionalInt.of(machines), seed, choices));
  }

  /** Whether a first job may be so long that its rounding shows in an objective of this size. */
  public static boolean mayBlur(UnrelatedInstance instance, double objective) {
    double longest = 0;
    for (Job job : instance.jobs()) {
      for (int machine = 1; machine <= instance.machines(); machine++) {
        longest =
            Math.max(
                longest,
                BruteForce.time(instance, job, machine, 1, JobField.MIN_RESOURCE.of(job, machine)));
      }
    }
    return instance.objective() == Objective.TADC
        && Math.ulp(longest) * Math.pow(instance.jobCount(), 3) > Tolerance.amount(objective);
  }

  private UnrelatedInstance instance(int jobs) {
    Resource resource = random.nextBoolean() ? Resource.LINEAR : Resource.CONVEX;
    UnrelatedInstance.Builder builder =
        UnrelatedInstance.builder(
            machines, random.nextBoolean() ? Objective.TADC : Objective.TADW, resource);
    double[] factors = new double[jobs];
    if (random.nextBoolean()) {
      Arrays.setAll(factors, at -> pick(0.01, 0.5, 1, 1, 1.3, 2, 20));
      builder.positionFactors(factors);
    } else {
      double power = pick(0, 0, -0.3, 0.5, -2);
      Arrays.setAll(factors, at -> StrictMath.pow(at + 1, power));
      builder.positionExponent(power);
    }
    if (resource == Resource.CONVEX) {
      builder.exponent(pick(0.1, 0.5, 1, 1, 2, 3));
    }
    double leastFactor = Arrays.stream(factors).min().orElseThrow();
    for (int index = 0; index < jobs; index++) {
      Job job = Job.of("j" + index).withDuration(values(this::amount));
      builder.job(resource == Resource.LINEAR ? linear(job, leastFactor) : convex(job));
    }
    return builder.build();
  }

  private Job linear(Job plain, double leastFactor) {
    Job job =
        plain.withUnitCost(values(this::amount)).withRate(values(() -> pick(0, 0.3, 1, 1, 2)));
    double share = pick(0, 0.5, 1, 1);
    double[] most = new double[uniform ? 1 : machines];
    for (int at = 0; at < most.length; at++) {
      double rate = JobField.RATE.of(job, at + 1);
      double limit = rate == 0 ? 3 : share * JobField.DURATION.of(job, at + 1) * leastFactor / rate;
      most[at] = limit < 1e-8 ? 0 : limit > 1e6 ? Math.floor(0.99 * limit) : limit;
    }
    double[] least = Arrays.stream(most).map(limit -> limit / 2).toArray();
    return random.nextInt(6) == 0
        ? job.withMaxResource(most).withMinResource(least)
        : job.withMaxResource(most);
  }

  private Job convex(Job plain) {
    Job job = plain.withMinResource(values(() -> pick(0.01, 0.5, 1, 1, 2)));
    return random.nextBoolean()
        ? job.withUnitCost(values(this::amount))
            .withMaxResource(values(() -> pick(2, 2.5, 10, 1000)))
        : job.withUnitCost(values(() -> Math.max(1e-3, amount())));
  }

  private double[] values(DoubleSupplier source) {
    double[] drawn = DoubleStream.generate(source).limit(machines).toArray();
    return uniform || random.nextInt(5) == 0
        ? new double[] {drawn[0]}
        : Arrays.stream(column).mapToDouble(at -> drawn[at]).toArray();
  }

  private double amount() {
    return switch (style) {
      case 0 -> random.nextInt(3);
      case 1 -> random.nextInt(1000) / 100.0;
      case 2 -> (1 + random.nextInt(9)) * Math.pow(10, random.nextInt(-6, 9));
      default -> 1 + random.nextInt(100);
    };
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
