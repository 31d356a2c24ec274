package dev.taut.problem.unrelated.assignment;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Settles given counts: offers their best schedule if it is a better one, and bounds them. */
public final class FixedCounts {
  private final Workbench bench;
  private final Assignment assignment;
  private final Set<Integer> tried = new HashSet<>();
  private long tryingWork;

  public FixedCounts(Workbench bench) {
    this.bench = bench;
    assignment = new Assignment(bench.costs(), bench.watch());
  }

  /** Starts the next assignment from these prices, not from the last one. */
  public void restart(double[] prices) {
    assignment.restart(prices);
  }

  /**
   * Looks for a better schedule, unless the counts are old or this has had a fifth of the effort.
   */
  public void tryIfNew(int[] counts, double[] prices) {
    long before = bench.watch().work();
    if (5 * tryingWork <= before && tried.add(Arrays.hashCode(counts))) {
      restart(prices);
      search(counts);
      tryingWork += bench.watch().work() - before;
    }
  }

  /** The last assignment's prices. */
  public double[] prices() {
    return assignment.prices();
  }

  /** Looks for a better schedule with these counts. */
  public void search(int[] counts) {
    if (assignment.solve(counts, bench.objective())) {
      bench.offer(assignment.sequences());
    }
  }

  /** As {@link #search}, and returns a bound on every schedule with these counts. */
  public double settle(int[] counts) {
    search(counts);
    double bound = assignment.provenBound();
    if (bound >= bench.cutoff()) {
      return bound;
    }
    // Inherited prices can dwarf the objective and drown it in rounding. From 0 they cannot.
    restart(new double[bench.costs().jobs()]);
    search(counts);
    return Math.max(bound, assignment.provenBound());
  }
}
