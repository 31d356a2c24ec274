package dev.taut.problem.multiprocessor;

import dev.taut.problem.Generator;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.solver.Parameters;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Instances and workloads that brute force can solve. */
public final class SmallInstances {
  private SmallInstances() {}

  /** Ties, zeros, decimals, extreme scales, and digits that no grid holds. */
  public static MultiprocessorInstance any(SplittableRandom random) {
    int machines = machines(random);
    int kind = random.nextInt(10);
    int widest = widest(machines, random);
    MultiprocessorInstance.Builder builder = MultiprocessorInstance.builder(machines);
    for (int job = random.nextInt(1, 8); job > 0; job--) {
      double duration = random.nextInt(12) == 0 ? 0 : duration(kind, random);
      builder.job("j" + job, 1 + random.nextInt(widest), duration);
    }
    return builder.build();
  }

  public static SizedJobs workload(SplittableRandom random, int mostJobs) {
    int machines = machines(random);
    int jobs = 1 + Math.max(random.nextInt(mostJobs), random.nextInt(mostJobs));
    long longest = new long[] {3, 10, 80, 700, 5000}[random.nextInt(5)];
    return new SizedJobs(
        machines,
        random.ints(jobs, 1, widest(machines, random) + 1).toArray(),
        random.longs(jobs, 1, longest + 1).toArray());
  }

  /** Ascending ready times, as at a node inside the tree. */
  public static long[] ready(SizedJobs workload, SplittableRandom random) {
    long step = random.nextLong(1, workload.longest() + 1);
    return random.longs(workload.machines(), 0, 4).map(each -> each * step).sorted().toArray();
  }

  /** The workload of these sizes and durations, which alternate. */
  public static SizedJobs of(int machines, int... pairs) {
    int jobs = pairs.length / 2;
    return new SizedJobs(
        machines,
        IntStream.range(0, jobs).map(job -> pairs[2 * job]).toArray(),
        IntStream.range(0, jobs).mapToLong(job -> pairs[2 * job + 1]).toArray());
  }

  public static MultiprocessorInstance instance(SizedJobs workload) {
    MultiprocessorInstance.Builder builder = MultiprocessorInstance.builder(workload.machines());
    workload
        .jobs()
        .forEach(j -> builder.job("j" + j, workload.size(j), (double) workload.duration(j)));
    return builder.build();
  }

  /** Wu and Wang's worked example, whose optimum is 270. */
  public static MultiprocessorInstance paperExample() {
    return instance(of(5, 1, 23, 2, 71, 1, 17, 4, 20, 5, 80, 3, 41, 3, 75, 2, 80, 4, 6, 2, 52));
  }

  public static MultiprocessorInstance generated(String family, int machines, int jobs, long seed) {
    return new MultiprocessorProblem()
        .generator()
        .generate(
            new Generator.Request(family, jobs, OptionalInt.of(machines), seed, Parameters.NONE));
  }

  private static int machines(SplittableRandom random) {
    return random.nextInt(20) == 0 ? random.nextInt(60, 140) : random.nextInt(1, 10);
  }

  private static int widest(int machines, SplittableRandom random) {
    return random.nextBoolean() ? machines : 1 + random.nextInt(machines);
  }

  private static double duration(int kind, SplittableRandom random) {
    return switch (kind) {
      case 0, 1 -> random.nextInt(1, 4);
      case 2 -> random.nextInt(1, 30) / 10.0;
      case 3 -> random.nextInt(1, 20) / 1e8;
      case 4 -> (double) random.nextLong(1, 1_000_000_000_000L);
      case 5 -> random.nextBoolean() ? random.nextInt(1, 4) * 1e9 : random.nextInt(1, 9) / 1e3;
      case 6 -> random.nextInt(1, 12) / 3.0;
      default -> random.nextInt(1, 15);
    };
  }
}
