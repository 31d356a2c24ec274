package dev.taut.problem.multiprocessor.search;

import dev.taut.check.CapacityBound;
import dev.taut.problem.multiprocessor.bound.LpWeights;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * What a job and a number of free machines are worth per tick, as a share of all the machines. By
 * the pattern bound's weights, idle time costs just what it adds to the makespan.
 */
final class Weights {
  private static final long LP_EFFORT = 100_000_000;

  final double[] ofJob;
  final double[] ofFree;

  private Weights(double[] ofJob, double[] ofFree) {
    this.ofJob = ofJob;
    this.ofFree = ofFree;
  }

  /** Every machine is worth the same. */
  static Weights byArea(SizedJobs workload) {
    double[] ofFree = new double[workload.machines() + 1];
    Arrays.setAll(ofFree, free -> free / (double) workload.machines());
    return new Weights(
        workload.jobs().mapToDouble(j -> ofFree[workload.size(j)]).toArray(), ofFree);
  }

  static Weights byPatterns(SizedJobs workload, BooleanSupplier stop) {
    long[] weights = LpWeights.bySize(workload, LP_EFFORT, stop);
    long[] heaviest = CapacityBound.heaviestByRoom(workload.sizes(), weights, workload.machines());
    double full = (double) heaviest[workload.machines()];
    return full == 0
        ? byArea(workload)
        : new Weights(
            Arrays.stream(weights).mapToDouble(weight -> weight / full).toArray(),
            Arrays.stream(heaviest).mapToDouble(weight -> weight / full).toArray());
  }

  /** These weights, with a share of the other's in their place. */
  Weights blend(Weights other, double share) {
    return new Weights(blend(ofJob, other.ofJob, share), blend(ofFree, other.ofFree, share));
  }

  private static double[] blend(double[] first, double[] second, double share) {
    double[] blended = new double[first.length];
    Arrays.setAll(blended, i -> first[i] + share * (second[i] - first[i]));
    return blended;
  }
}
