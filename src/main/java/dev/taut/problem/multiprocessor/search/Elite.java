package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.Progress;

/** A worker's best schedule. It takes ties too, so that the search drifts along a plateau. */
final class Elite {
  // Naming machines and checking cost far more than an iteration, so large schedules wait a little.
  private static final int JOBS_PER_DELAY = 10;
  private static final int MOST_DELAY = 200;

  private final SizedJobs workload;
  private final int publishEvery;
  private long iterations;
  final Progress progress;
  private long[] starts;
  private long makespan;

  /** Starts from the race's best schedule. */
  Elite(SizedJobs workload, Progress progress) {
    this.workload = workload;
    this.progress = progress;
    starts = progress.best();
    makespan = workload.makespan(starts);
    publishEvery = Math.min(MOST_DELAY, 1 + workload.count() / JOBS_PER_DELAY);
  }

  void offer(long[] found) {
    long length = workload.makespan(found);
    if (length <= makespan) {
      starts = found;
      makespan = length;
    }
  }

  /** Tells the race, if this schedule is news to it. */
  void publish() {
    if (makespan < progress.upper()) {
      progress.offer(starts);
    }
  }

  /** Adopts the race's schedule if that is shorter. */
  void catchUp() {
    if (progress.upper() < makespan) {
      offer(progress.best());
    }
  }

  long[] starts() {
    return starts;
  }

  /** The same schedule with time running backwards. */
  long[] mirrored() {
    return workload.jobs().mapToLong(j -> makespan - starts[j] - workload.duration(j)).toArray();
  }

  long makespan() {
    return makespan;
  }

  /** The ticks between this schedule and the race's bound. */
  long gap() {
    return makespan - progress.lower();
  }

  /** Counts an iteration, unless the search is over. */
  boolean mayContinue() {
    if (++iterations % publishEvery == 0) {
      publish();
    }
    return gap() > 0 && progress.nextIteration();
  }
}
