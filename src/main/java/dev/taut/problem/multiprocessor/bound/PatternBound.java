package dev.taut.problem.multiprocessor.bound;

import dev.taut.problem.multiprocessor.workload.Workload;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;

/**
 * The pattern bound. Give each job a weight, and let W be the most weight that fits on the machines
 * at one moment. No moment gets through more than W of Σ weight · duration, so the makespan is at
 * least that sum over W.
 */
public final class PatternBound {
  private PatternBound() {}

  /** The bound that these job weights prove, in exact arithmetic. */
  public static long of(Workload workload, long[] weights) {
    long heaviest = heaviestByRoom(workload, weights)[workload.machines()];
    return heaviest == 0 ? 0 : Weighted.shareRoundedUp(weights, workload::duration, heaviest);
  }

  /** For each number of machines, the most weight that can run on them at one moment. */
  public static long[] heaviestByRoom(Workload workload, long[] weights) {
    Items items = Items.sideBySide(workload, job -> weights[job]);
    return items.knapsack(workload.machines()).heaviestByRoom(items.fromJobs(weights));
  }

  /** Good weights that depend on a job's size alone: a small LP. */
  public static long[] weightsBySize(Workload workload, long effort, BooleanSupplier stop) {
    return weights(workload, job -> 0, 0, effort, stop);
  }

  /** Good weights for single jobs: a larger LP, given up once it cannot beat {@code known}. */
  public static long[] weightsByJob(
      Workload workload, long known, long effort, BooleanSupplier stop) {
    return weights(workload, workload::duration, known, effort, stop);
  }

  private static long[] weights(
      Workload workload, IntToLongFunction kind, long known, long effort, BooleanSupplier stop) {
    Items items = Items.sideBySide(workload, kind);
    double useless = known * (1 + CoveringLp.NOISE);
    return Weighted.lowestTerms(
        items.toJobs(
            CoveringLp.weights(
                items, workload.machines(), useless, Double.MAX_VALUE, effort, stop)));
  }
}
