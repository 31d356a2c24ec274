package dev.taut.problem.crashing.check;

import dev.taut.check.Outward;
import java.util.Arrays;

/**
 * How soon the machines can finish some jobs. From any moment on they must still do the part of
 * each job that would lie after it even if the job started as early, and ran as fast, as it can.
 */
final class RemainingWork {
  private final Activities project;
  private final double[] starts;
  private final double[] ends;
  private int count;

  /**
   * The machines have this much work to do after {@code from}, and so cannot end before {@code
   * end}.
   */
  record Finish(double from, double work, double end) {}

  RemainingWork(Activities project) {
    this.project = project;
    starts = new double[project.jobs()];
    ends = new double[project.jobs()];
  }

  void add(int job, double head) {
    starts[count] = head;
    ends[count++] = project.soonestEnd(job, head);
  }

  /** Returns the strongest such argument for the jobs added, and forgets them. */
  Finish finish() {
    Arrays.sort(starts, 0, count);
    Arrays.sort(ends, 0, count);
    Finish best = new Finish(0, 0, 0);
    double work = 0;
    double now = count == 0 ? 0 : ends[count - 1];
    for (int start = count - 1, end = count - 1; start >= 0; ) {
      boolean ending = end >= 0 && ends[end] >= starts[start];
      double next = ending ? ends[end] : starts[start];
      work = Outward.addDown(work, Outward.timesDown(start - end, Outward.addDown(now, -next)));
      now = next;
      if (ending) {
        end--;
        continue;
      }
      start--;
      double step = project.shortestStep();
      double each = Outward.overDown(work, project.machines());
      double done =
          Outward.addDown(now, step > 0 ? step * Math.ceil(Outward.overDown(each, step)) : each);
      if (work > 0 && done >= best.end()) {
        best = new Finish(now, work, done);
      }
    }
    count = 0;
    return best;
  }
}
