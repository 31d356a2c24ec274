package dev.taut.problem.multiprocessor.bound;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;

/** Finds job weights for the pattern and packing certificates. */
public final class LpWeights {
  private LpWeights() {}

  /** Good weights that depend on a job's size alone: a small LP. */
  public static long[] bySize(SizedJobs workload, long effort, BooleanSupplier stop) {
    return weights(workload, job -> 0, 0, effort, stop);
  }

  /** Good weights for single jobs: a larger LP, given up once it cannot beat {@code known}. */
  public static long[] byJob(SizedJobs workload, long known, long effort, BooleanSupplier stop) {
    return weights(workload, workload::duration, known, effort, stop);
  }

  private static long[] weights(
      SizedJobs workload, IntToLongFunction kind, long known, long effort, BooleanSupplier stop) {
    Items items = Items.sideBySide(workload, kind);
    double useless = known * (1 + CoveringLp.NOISE);
    return items.toJobs(
        CoveringLp.weights(items, workload.machines(), useless, Double.MAX_VALUE, effort, stop));
  }

  /** Packing weights that may refute a horizon, which must be no shorter than the longest job. */
  static long[] against(SizedJobs workload, int horizon, long effort, BooleanSupplier stop) {
    Items items = Items.endToEnd(workload, workload::size);
    double machines = workload.machines() * (1 + CoveringLp.NOISE);
    return items.toJobs(CoveringLp.weights(items, horizon, machines, machines, effort, stop));
  }
}
