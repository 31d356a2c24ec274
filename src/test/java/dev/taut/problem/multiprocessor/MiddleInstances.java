package dev.taut.problem.multiprocessor;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Instances beyond brute force, on which the memory and the relaxations of bnb come into play. */
final class MiddleInstances {
  private static final String[] UNITS = {"1", "1", "0.1", "0.007", "1e-8", "123456"};

  private MiddleInstances() {}

  /** Sizes of the paper's, narrow, power-of-two or one-machine shape, often with tied durations. */
  static SizedJobs drawn(SplittableRandom random, int jobs) {
    int shape = random.nextInt(4);
    int machines = shape == 3 ? random.nextInt(2, 6) : anyOf(random, 3, 5, 7, 8, 10, 16, 64, 100);
    int[] sizes = new int[jobs];
    Arrays.setAll(sizes, job -> size(shape, machines, random));
    int longest = anyOf(random, 3, 6, 20, 80, 80, 1000, 1_000_000);
    return new SizedJobs(machines, sizes, random.longs(jobs, 1, longest + 1).toArray());
  }

  /** Roughly so many jobs that keep every machine busy from 0 to the makespan, their optimum. */
  static SizedJobs planted(SplittableRandom random, int jobs, long makespan) {
    int machines = anyOf(random, 2, 5, 10, 16, 30, 100);
    int widest = anyOf(random, 1, Math.max(1, machines / 2), machines, machines);
    long longest = Math.max(2, 4 * makespan * machines / (widest + 1) / jobs);
    long[] ready = new long[machines];
    List<long[]> pieces = new ArrayList<>();
    while (ready[0] < makespan) {
      int level = (int) Arrays.stream(ready).filter(time -> time == ready[0]).count();
      int size = Math.min(level, 1 + random.nextInt(widest));
      long end = Math.min(makespan, ready[0] + random.nextLong(1, longest + 1));
      // Ending with another job frees machines together, so that wide jobs keep coming.
      if (level < machines && random.nextInt(4) > 0) {
        end = ready[level];
      }
      pieces.add(new long[] {size, end - ready[0]});
      Arrays.fill(ready, 0, size, end);
      Arrays.sort(ready);
    }
    Collections.shuffle(pieces, new Random(random.nextLong()));
    return new SizedJobs(
        machines,
        pieces.stream().mapToInt(piece -> (int) piece[0]).toArray(),
        pieces.stream().mapToLong(piece -> piece[1]).toArray());
  }

  /** The length of a tick: whole, decimal, tiny or huge. */
  static BigDecimal unit(SplittableRandom random) {
    return new BigDecimal(UNITS[random.nextInt(UNITS.length)]);
  }

  static double time(long ticks, BigDecimal unit) {
    return unit.multiply(BigDecimal.valueOf(ticks)).doubleValue();
  }

  /** The workload in these units, and up to two jobs of length 0. */
  static MultiprocessorInstance instance(
      SizedJobs workload, BigDecimal unit, SplittableRandom random) {
    MultiprocessorInstance.Builder builder = MultiprocessorInstance.builder(workload.machines());
    IntStream.range(0, random.nextInt(3))
        .forEach(job -> builder.job("nil" + job, 1 + random.nextInt(workload.machines()), 0));
    workload
        .jobs()
        .forEach(j -> builder.job("j" + j, workload.size(j), time(workload.duration(j), unit)));
    return builder.build();
  }

  private static int size(int shape, int machines, SplittableRandom random) {
    return switch (shape) {
      case 0 -> random.nextInt(1, machines + 1);
      case 1 -> random.nextInt(Math.max(1, machines / 8), machines / 2 + 1);
      case 2 ->
          Integer.highestOneBit(machines)
              >> random.nextInt(Integer.SIZE - Integer.numberOfLeadingZeros(machines));
      default -> 1;
    };
  }

  private static int anyOf(SplittableRandom random, int... values) {
    return values[random.nextInt(values.length)];
  }
}
