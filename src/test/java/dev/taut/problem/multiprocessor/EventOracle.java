package dev.taut.problem.multiprocessor;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.Optional;

/**
 * A second oracle, which reaches about 14 jobs and shares neither the list rule nor a dominance
 * rule with the solvers. At time 0 and whenever a job ends, it tries each set of jobs to start.
 */
final class EventOracle {
  private final SizedJobs workload;
  private final long deadline;
  private final long[] ends;
  private long nodesLeft;

  private EventOracle(SizedJobs workload, long deadline, long mostNodes) {
    this.workload = workload;
    this.deadline = deadline;
    ends = new long[workload.count()];
    nodesLeft = mostNodes;
  }

  /** Whether some schedule ends by the deadline; empty if so many nodes do not tell. */
  static Optional<Boolean> fits(SizedJobs workload, long deadline, long mostNodes) {
    EventOracle oracle = new EventOracle(workload, deadline, mostNodes);
    long spare = workload.machines() * deadline - workload.jobs().mapToLong(workload::area).sum();
    int all = (1 << workload.count()) - 1;
    boolean fits = oracle.fits(0, workload.machines(), all, all, spare);
    return fits || oracle.nodesLeft > 0 ? Optional.of(fits) : Optional.empty();
  }

  /** The jobs in {@code waiting} have not started, and those in {@code allowed} may start now. */
  private boolean fits(long now, int free, int waiting, int allowed, long spare) {
    if (waiting == 0) {
      return true;
    }
    if (--nodesLeft <= 0 || spare < 0 || isTooLate(now, waiting)) {
      return false;
    }
    for (int rest = allowed; rest != 0; rest &= rest - 1) {
      int job = Integer.numberOfTrailingZeros(rest);
      if (workload.size(job) <= free) {
        ends[job] = now + workload.duration(job);
        if (fits(now, free - workload.size(job), waiting ^ 1 << job, rest & (rest - 1), spare)) {
          return true;
        }
        ends[job] = 0;
      }
    }
    return fitsAfterNextEnd(now, free, waiting, spare);
  }

  private boolean fitsAfterNextEnd(long now, int free, int waiting, long spare) {
    long next = Long.MAX_VALUE;
    for (long end : ends) {
      next = end > now ? Math.min(next, end) : next;
    }
    int released = 0;
    int allowed = 0;
    for (int job = 0; job < ends.length; job++) {
      released += ends[job] == next ? workload.size(job) : 0;
      // A job that fits now would gain nothing by starting at the next end.
      allowed |= workload.size(job) > free ? waiting & 1 << job : 0;
    }
    return released > 0
        && fits(next, free + released, waiting, allowed, spare - free * (next - now));
  }

  /** Whether one waiting job, or the wide ones end to end, would pass the deadline. */
  private boolean isTooLate(long now, int waiting) {
    long wide = 0;
    long longest = 0;
    for (int job = 0; job < ends.length; job++) {
      boolean waits = (waiting >> job & 1) != 0;
      long left = waits ? workload.duration(job) : Math.max(0, ends[job] - now);
      longest = Math.max(longest, left);
      wide += workload.isWide(job) ? left : 0;
    }
    return now + Math.max(longest, wide) > deadline;
  }
}
