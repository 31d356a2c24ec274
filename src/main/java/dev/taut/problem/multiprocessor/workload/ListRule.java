package dev.taut.problem.multiprocessor.workload;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The paper's list scheduling rule: each job in turn takes the machines that are ready first. Some
 * order gives an optimal schedule (its Theorem 3.1).
 */
public final class ListRule {
  private ListRule() {}

  /** The start of each job, in O(n log n). */
  public static long[] starts(SizedJobs workload, int[] order) {
    long[] starts = new long[workload.count()];
    PriorityQueue<Integer> running =
        new PriorityQueue<>(Comparator.comparingLong(job -> starts[job] + workload.duration(job)));
    long now = 0;
    int free = workload.machines();
    for (int job : order) {
      while (free < workload.size(job)) {
        int ended = running.remove();
        now = starts[ended] + workload.duration(ended);
        free += workload.size(ended);
      }
      starts[job] = now;
      free -= workload.size(job);
      running.add(job);
    }
    return starts;
  }

  /** The paper's first upper bound: largest size · duration first. */
  public static long[] largestAreaFirst(SizedJobs workload) {
    return starts(workload, workload.sortedBy(job -> true, job -> -workload.area(job)));
  }

  /** The better of the two greedy orders. */
  public static long[] firstSchedule(SizedJobs workload) {
    long[] byArea = largestAreaFirst(workload);
    long[] byWidth = widestFirst(workload);
    return workload.makespan(byArea) < workload.makespan(byWidth) ? byArea : byWidth;
  }

  /** Widest first, which lays the wide jobs end to end. */
  public static long[] widestFirst(SizedJobs workload) {
    return starts(workload, workload.widestFirst(job -> true));
  }
}
