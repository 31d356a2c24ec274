package dev.taut.problem.multiprocessor.exact;

import dev.taut.problem.multiprocessor.bound.PatternBound;
import dev.taut.problem.multiprocessor.workload.Workload;
import java.util.stream.IntStream;

/**
 * The pattern bound inside the tree. With k machines ready, a moment gets through at most W(k) of
 * weight, so the k-th machine adds W(k) − W(k − 1) for as long as it has room. The weighted work
 * that remains must fit in the sum of those. This holds at every node, whatever the weights.
 */
final class WeightedWork {
  private final double[] work;
  private final double[] gain;
  private final double margin;

  WeightedWork(Workload workload, long[] weights) {
    long[] heaviest = PatternBound.heaviestByRoom(workload, weights);
    double full = Math.max(1, heaviest[workload.machines()]);
    work = workload.jobs().mapToDouble(j -> weights[j] / full * workload.duration(j)).toArray();
    gain = new double[workload.machines()];
    for (int machine = 0; machine < gain.length; machine++) {
      gain[machine] = (heaviest[machine + 1] - heaviest[machine]) / full;
    }
    // Far above the rounding of a few thousand additions, so rounding never prunes a node.
    margin = 1e-11 * workload.totalDuration();
  }

  boolean resembles(WeightedWork other) {
    return IntStream.range(0, work.length).allMatch(j -> Math.abs(work[j] - other.work[j]) < 1e-6);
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
