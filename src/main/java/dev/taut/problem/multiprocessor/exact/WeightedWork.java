package dev.taut.problem.multiprocessor.exact;

import dev.taut.check.CapacityBound;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.stream.IntStream;

/**
 * The pattern bound inside the tree. With k machines ready, a moment gets through at most W(k) of
 * weight, so the k-th machine adds W(k) − W(k − 1) for as long as it has room. The weighted work
 * that remains must fit in the sum of those. This holds at every node, whatever the weights.
 */
final class WeightedWork {
  /**
   * Amounts of work this close, in ticks, count as equal. That steers the search and prunes
   * nothing.
   */
  static final double TIE = 1e-6;

  private final double[] work;
  private final double[] gain;
  private final double margin;

  WeightedWork(SizedJobs workload, long[] weights) {
    long[] heaviest = CapacityBound.heaviestByRoom(workload.sizes(), weights, workload.machines());
    double full = Math.max(1, heaviest[workload.machines()]);
    work = workload.jobs().mapToDouble(j -> weights[j] / full * workload.duration(j)).toArray();
    gain = new double[workload.machines()];
    for (int machine = 0; machine < gain.length; machine++) {
      gain[machine] = (heaviest[machine + 1] - heaviest[machine]) / full;
    }
    // Each job and machine adds under eight roundings, so rounding never prunes a node.
    double total = (double) workload.totalDuration();
    margin = 8.0 * (workload.count() + workload.machines()) * Math.ulp(total);
  }

  boolean resembles(WeightedWork other) {
    return IntStream.range(0, work.length).allMatch(j -> Math.abs(work[j] - other.work[j]) < TIE);
  }

  double work(int job) {
    return work[job];
  }

  /** The time to spare after this much work; negative only if the work cannot fit. */
  double spare(long[] room, double remainingWork) {
    double capacity = margin;
    for (int machine = 0; machine < gain.length; machine++) {
      capacity += gain[machine] * room[machine];
    }
    return capacity - remainingWork;
  }
}
