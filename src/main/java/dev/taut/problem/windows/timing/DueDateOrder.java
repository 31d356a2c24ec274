package dev.taut.problem.windows.timing;

/**
 * Turns wished-for durations into an order: whenever the machine is free, it runs the released job
 * that is due first. A job that would be late is cut short, so that one miss does not spread.
 */
public final class DueDateOrder {
  /** The jobs in the order of the last run. */
  public final int[] order;

  /** By position: how much of its duration the job lost in the last run. */
  public final double[] lost;

  private final Jobs jobs;
  private final JobHeap waiting;
  private final JobHeap released;

  public DueDateOrder(Jobs jobs) {
    this.jobs = jobs;
    order = new int[jobs.count];
    lost = new double[jobs.count];
    waiting = new JobHeap(jobs.count);
    released = new JobHeap(jobs.count);
  }

  /** Fills {@link #order} and {@link #lost}. The order need not fit. */
  public void run(double[] release, double[] due, double[] durations) {
    for (int job = 0; job < jobs.count; job++) {
      waiting.add(job, JobHeap.key(release[job]));
    }
    double now = 0;
    for (int at = 0; at < jobs.count; at++) {
      if (released.isEmpty()) {
        now = Math.max(now, release[waiting.peek()]);
      }
      while (!waiting.isEmpty() && release[waiting.peek()] <= now + jobs.noise) {
        int job = waiting.poll();
        released.add(job, JobHeap.key(due[job]));
      }
      int job = released.poll();
      order[at] = job;
      lost[at] = Math.max(0, now + durations[job] - due[job]);
      now += durations[job] - lost[at];
    }
  }
}
