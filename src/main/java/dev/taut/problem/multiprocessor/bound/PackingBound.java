package dev.taut.problem.multiprocessor.bound;

import dev.taut.problem.multiprocessor.workload.Workload;
import java.util.function.BooleanSupplier;

/**
 * The bin-packing bound. Give each job a weight, and let V(T) be the most weight that one machine
 * can run within T. If Σ weight · size exceeds m · V(T), no schedule ends by T.
 */
public final class PackingBound {
  private PackingBound() {}

  /** The bound, up to {@code limit}, that these job weights prove, in exact arithmetic. */
  public static int of(Workload workload, long[] weights, int limit) {
    Items items = Items.endToEnd(workload, job -> weights[job]);
    long[] heaviest = items.knapsack(limit).heaviestByRoom(items.fromJobs(weights));
    long share = Weighted.shareRoundedUp(weights, workload::size, workload.machines());
    int bound = 0;
    while (bound < limit && heaviest[bound] < share) {
      bound++;
    }
    return bound;
  }

  /** Weights that may refute a horizon, which must be no shorter than the longest job. */
  public static long[] weights(Workload workload, int horizon, long effort, BooleanSupplier stop) {
    Items items = Items.endToEnd(workload, workload::size);
    double machines = workload.machines() * (1 + CoveringLp.NOISE);
    return Weighted.lowestTerms(
        items.toJobs(CoveringLp.weights(items, horizon, machines, machines, effort, stop)));
  }
}
