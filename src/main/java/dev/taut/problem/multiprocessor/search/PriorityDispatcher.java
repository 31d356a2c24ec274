package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.check.SizedJobs;

/** Turns priorities into a schedule: whenever machines are free, the first job that fits starts. */
final class PriorityDispatcher {
  private final Task task;
  private final SizedJobs workload;
  private final Timeline timeline;
  private final long[] starts;
  private long makespan;
  private int lastToEnd;

  PriorityDispatcher(Task task) {
    this.task = task;
    workload = task.workload;
    timeline = new Timeline(task);
    starts = task.newStarts();
  }

  /**
   * Schedules the jobs and returns the weighted time that they run past the target. That tells
   * schedules apart where the makespan is flat.
   *
   * @param limit give up, returning infinity, once the overrun passes this
   */
  double overrun(Priorities priorities, long target, Weights weights, double limit) {
    priorities.rewind();
    timeline.rewind();
    makespan = task.fixedEnd;

    double overrun = 0;
    for (int left = priorities.count(); left > 0; ) {
      int position = priorities.take(timeline.free());
      if (position < 0) {
        timeline.advance();
        continue;
      }
      int job = priorities.jobAt(position);
      long now = timeline.now();
      long end = now + workload.duration(job);
      starts[job] = now;
      timeline.start(workload.size(job), workload.duration(job));
      left--;
      if (end > target) {
        overrun += weights.ofJob[job] * (double) (end - Math.max(now, target));
        if (overrun > limit) {
          return Double.POSITIVE_INFINITY;
        }
      }
      if (end > makespan) {
        makespan = end;
        lastToEnd = position;
      }
    }
    return overrun;
  }

  /** The makespan of the last complete schedule. */
  long makespan() {
    return makespan;
  }

  /** The position of the job that ends that schedule. */
  int lastToEnd() {
    return lastToEnd;
  }

  long[] starts() {
    return starts.clone();
  }
}
