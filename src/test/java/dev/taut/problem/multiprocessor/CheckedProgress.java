package dev.taut.problem.multiprocessor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.Progress;

/** A race of one solver on a bare workload, which checks every schedule that it is offered. */
public final class CheckedProgress implements Progress {
  private final SizedJobs workload;
  private long lower;
  private long[] best = new long[0];
  private long upper = Long.MAX_VALUE;
  private long iterationsLeft;

  public CheckedProgress(SizedJobs workload, long iterations) {
    this.workload = workload;
    iterationsLeft = iterations;
  }

  /** Asserts that no moment needs more machines than there are. */
  public static void assertFeasible(SizedJobs workload, long[] starts) {
    for (long moment : starts) {
      int busy =
          workload
              .jobs()
              .filter(job -> starts[job] <= moment && moment < starts[job] + workload.duration(job))
              .map(workload::size)
              .sum();
      assertTrue(moment >= 0 && busy <= workload.machines(), () -> busy + " busy at " + moment);
    }
  }

  @Override
  public boolean shouldStop() {
    return lower() >= upper;
  }

  @Override
  public boolean nextIteration() {
    return iterationsLeft-- > 0 && !shouldStop();
  }

  @Override
  public long upper() {
    return upper;
  }

  @Override
  public long lower() {
    return lower;
  }

  @Override
  public long[] best() {
    return best.clone();
  }

  @Override
  public void offer(long[] starts) {
    assertFeasible(workload, starts);
    if (workload.makespan(starts) < upper) {
      upper = workload.makespan(starts);
      best = starts.clone();
    }
  }

  @Override
  public void raise(long bound) {
    lower = Math.max(lower, bound);
  }
}
