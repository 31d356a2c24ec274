package dev.taut.problem.multiprocessor.exact;

import dev.taut.problem.multiprocessor.check.PaperBounds;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.problem.multiprocessor.workload.Progress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Branch and bound on a ladder of relaxations, from the smallest up to the whole workload. They
 * take turns with growing budgets, since which of them will settle the bound is not known.
 */
final class BranchAndBound {
  static final int MOST_JOBS = 600;
  private static final int MOST_MACHINES = 4096;
  private static final int MOST_RELAXED_JOBS = 40;
  private static final int RELAXATIONS_AT_ONCE = 2;
  private static final long MOST_NODES_A_TURN = 1 << 20;

  private BranchAndBound() {}

  /**
   * Runs until the bound meets the best schedule, the race ends, or nothing is left that is small
   * enough to search; false in that last case.
   */
  static boolean run(SizedJobs workload, Progress progress) {
    progress.offer(ListRule.firstSchedule(workload));
    progress.raise(PaperBounds.atRoot(workload).best());
    if (workload.machines() > MOST_MACHINES || progress.lower() >= progress.upper()) {
      return progress.lower() >= progress.upper();
    }
    Deque<Integer> edges = promisingEdges(workload, progress.lower());
    List<WiderJobs> whole =
        workload.count() <= MOST_JOBS ? List.of(new WiderJobs(workload, 1, progress)) : List.of();
    List<WiderJobs> active = new ArrayList<>();
    long nodes = 2000;
    while (progress.lower() < progress.upper() && progress.nextIteration()) {
      while (active.size() < RELAXATIONS_AT_ONCE && !edges.isEmpty()) {
        active.add(new WiderJobs(workload, edges.remove(), progress));
      }
      if (active.isEmpty() && whole.isEmpty()) {
        return false;
      }
      // The smallest open problem is the likeliest to be settled.
      long share = nodes;
      for (WiderJobs relaxation : active) {
        relaxation.advance(share);
        share /= 3;
      }
      for (WiderJobs relaxation : whole) {
        relaxation.advance(share);
      }
      if (!active.removeIf(WiderJobs::isSpent)) {
        nodes = Math.min(MOST_NODES_A_TURN, 2 * nodes);
      }
    }
    return true;
  }

  /** The least sizes, descending, whose relaxations are small and have work near the bound. */
  private static Deque<Integer> promisingEdges(SizedJobs workload, long bound) {
    int machines = workload.machines();
    int[] sizes = workload.distinctSizes();
    Deque<Integer> edges = new ArrayDeque<>();
    for (int i = sizes.length - 1; i > 0; i--) {
      int edge = sizes[i];
      if (2 * edge > machines) {
        continue;
      }
      SizedJobs rest =
          workload.select(workload.jobs().filter(j -> workload.size(j) >= edge).toArray());
      if (rest.jobs().filter(job -> rest.size(job) + edge <= machines).count()
          > MOST_RELAXED_JOBS) {
        break;
      }
      if (PaperBounds.atRoot(rest).best() + rest.longest() > bound) {
        edges.add(edge);
      }
    }
    return edges;
  }
}
