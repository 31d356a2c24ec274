package dev.taut.problem.windows.feasibility;

import dev.taut.problem.windows.timing.JobHeap;

/** Runs, whenever the machine is free, the released job that is due first. */
final class TickDispatch {
  /** The jobs in the order of the last {@link #unbroken} run. */
  final int[] order;

  /** By position: when the job ended in the last {@link #unbroken} run. */
  final long[] end;

  private final Ticks ticks;
  private final JobHeap waiting;
  private final JobHeap released;
  private final long[] left;

  TickDispatch(Ticks ticks) {
    this.ticks = ticks;
    order = new int[ticks.count()];
    end = new long[ticks.count()];
    left = new long[ticks.count()];
    waiting = new JobHeap(ticks.count());
    released = new JobHeap(ticks.count());
  }

  /** Fills {@link #order} and {@link #end}. */
  void unbroken() {
    restart();
    long now = 0;
    for (int at = 0; at < order.length; at++) {
      now = admit(now);
      order[at] = released.poll();
      now += ticks.duration()[order[at]];
      end[at] = now;
    }
  }

  /**
   * Lets every release interrupt the running job, which is optimal where that is allowed. Returns
   * the first job to be late even so, or -1 for none.
   */
  int lateDespitePreemption() {
    restart();
    System.arraycopy(ticks.duration(), 0, left, 0, left.length);
    long now = 0;
    while (!waiting.isEmpty() || !released.isEmpty()) {
      now = admit(now);
      int job = released.peek();
      long run =
          waiting.isEmpty()
              ? left[job]
              : Math.min(left[job], ticks.release()[waiting.peek()] - now);
      now += run;
      left[job] -= run;
      if (left[job] == 0 && now > ticks.due()[released.poll()]) {
        return job;
      }
    }
    return -1;
  }

  /** Returns whether the job at this position started the moment that the one before it ended. */
  boolean followsAtOnce(int at) {
    return at > 0 && end[at - 1] == end[at] - ticks.duration()[order[at]];
  }

  private void restart() {
    waiting.clear();
    released.clear();
    for (int job = 0; job < order.length; job++) {
      waiting.add(job, ticks.release()[job]);
    }
  }

  /** Returns the first moment from now on at which a job is released, and admits all that are. */
  private long admit(long now) {
    long moment = released.isEmpty() ? Math.max(now, ticks.release()[waiting.peek()]) : now;
    while (!waiting.isEmpty() && ticks.release()[waiting.peek()] <= moment) {
      int job = waiting.poll();
      released.add(job, ticks.due()[job]);
    }
    return moment;
  }
}
