package dev.taut.problem.multiprocessor.check;

import java.util.Arrays;

/**
 * A bound by counting. Cut the jobs into single-machine pieces and take the longest q · m + r. The
 * r machines with most of them have at least r · (q + 1), which take no less time than the shortest
 * so many of those pieces.
 */
final class CountingBound {
  private CountingBound() {}

  /** The best such bound, over the sets of pieces that end with a whole job. */
  static long of(SizedJobs workload) {
    int[] order = workload.longestFirst();
    long[] pieces = new long[order.length + 1];
    long[] work = new long[order.length + 1];
    long bound = 0;
    for (int taken = 1; taken <= order.length; taken++) {
      pieces[taken] = pieces[taken - 1] + workload.size(order[taken - 1]);
      work[taken] = work[taken - 1] + workload.area(order[taken - 1]);
      long rounds = (pieces[taken] - 1) / workload.machines();
      long crowded = pieces[taken] - rounds * workload.machines();
      long skipped = pieces[taken] - crowded * (rounds + 1);
      int found = Arrays.binarySearch(pieces, 0, taken + 1, skipped);
      int whole = found >= 0 ? found : -found - 2;
      long skippedWork = work[whole] + (skipped - pieces[whole]) * workload.duration(order[whole]);
      bound = Math.max(bound, PaperBounds.ceilDiv(work[taken] - skippedWork, crowded));
    }
    return bound;
  }
}
