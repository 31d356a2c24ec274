package dev.taut.problem.multiprocessor.exact;

import dev.taut.problem.multiprocessor.bound.LpWeights;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The lower bounds that the tree search applies to its nodes. */
final class NodeBounds {
  private static final long LP_EFFORT = 20_000_000;

  private NodeBounds() {}

  /** Weights worth keeping for a whole search: the LP's, the area's, and LB4's thresholds. */
  static List<long[]> atRoot(SizedJobs workload, BooleanSupplier stop) {
    List<long[]> weights = new ArrayList<>();
    weights.add(LpWeights.bySize(workload, LP_EFFORT, stop));
    weights.add(LpWeights.byJob(workload, 0, LP_EFFORT, stop));
    int machines = workload.machines();
    int[] edges = Arrays.stream(workload.distinctSizes()).filter(s -> 2 * s <= machines).toArray();
    for (int i = 0; i < edges.length; i += 1 + edges.length / 8) {
      int edge = edges[i];
      weights.add(
          workload
              .jobs()
              .map(workload::size)
              .mapToLong(size -> size < edge ? 0 : size > machines - edge ? machines : size)
              .toArray());
    }
    weights.add(workload.jobs().mapToLong(job -> workload.isWide(job) ? 1 : 0).toArray());
    List<WeightedWork> distinct = new ArrayList<>();
    List<long[]> kept = new ArrayList<>();
    for (long[] each : weights) {
      WeightedWork candidate = new WeightedWork(workload, each);
      if (distinct.stream().noneMatch(candidate::resembles)) {
        distinct.add(candidate);
        kept.add(each);
      }
    }
    return kept;
  }
}
