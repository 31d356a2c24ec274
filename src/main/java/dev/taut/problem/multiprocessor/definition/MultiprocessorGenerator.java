package dev.taut.problem.multiprocessor.definition;

import dev.taut.problem.Generator;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import java.util.List;
import java.util.SplittableRandom;

/** Random instances: the paper's, narrow jobs, and the powers of two that clusters see. */
final class MultiprocessorGenerator implements Generator<MultiprocessorInstance> {
  private static final int DEFAULT_MACHINES = 10;
  private static final int DEFAULT_CLUSTER = 64;
  private static final int SHORTEST = 3;
  private static final int LONGEST = 80;
  private static final double LOG_SHORTEST = 4;
  private static final double LOG_LONGEST = 10;

  @Override
  public List<String> families() {
    return List.of("paper", "narrow", "gpu");
  }

  @Override
  public MultiprocessorInstance generate(Request request) {
    SplittableRandom random = new SplittableRandom(request.seed());
    boolean gpu = request.family().equals("gpu");
    int machines = request.machines().orElse(gpu ? DEFAULT_CLUSTER : DEFAULT_MACHINES);
    MultiprocessorInstance.Builder builder = MultiprocessorInstance.builder(machines);
    for (int job = 1; job <= request.jobs(); job++) {
      int size = size(request.family(), Math.max(1, machines), random);
      double duration =
          gpu
              ? Math.floor(StrictMath.exp(random.nextDouble(LOG_SHORTEST, LOG_LONGEST)))
              : random.nextInt(SHORTEST, LONGEST + 1);
      builder.job("J" + job, size, duration);
    }
    return builder.build();
  }

  private static int size(String family, int machines, SplittableRandom random) {
    return switch (family) {
      case "narrow" -> random.nextInt(Math.max(1, machines / 8), Math.max(1, machines / 2) + 1);
      case "gpu" -> powerOfTwo(machines, random);
      default -> 1 + random.nextInt(machines);
    };
  }

  /** The chance of each power falls evenly from the smallest to the largest. */
  private static int powerOfTwo(int machines, SplittableRandom random) {
    int powers = Integer.SIZE - Integer.numberOfLeadingZeros(machines);
    return 1 << Math.min(random.nextInt(powers), random.nextInt(powers));
  }
}
