package dev.taut.problem.unrelated.assignment;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Settles given counts: offers their best schedule if it is a better one, and bounds them. */
public final class FixedCounts {
  /** From here on places differ so little that paths are long, unless an auction goes first. */
  private static final int LONG_SEQUENCE = 80;

  /** The auction's increments, in shares of a job's mean cost: finer ones leave shorter paths. */
  private static final double FIRST_INCREMENT = 2e-3;

  private static final double LAST_INCREMENT = 1e-8;

  private final Workbench bench;
  private final Assignment assignment;
  private final Set<Integer> tried = new HashSet<>();
  private long tryingWork;

  public FixedCounts(Workbench bench) {
    this.bench = bench;
    assignment = new Assignment(bench.costs(), bench.watch());
  }

  /** Starts the next assignment, which is for these counts, from these prices. */
  public void restart(int[] counts, double[] prices) {
    PlaceCosts costs = bench.costs();
    if (Arrays.stream(counts).max().orElseThrow() < LONG_SEQUENCE) {
      assignment.restart(prices);
      return;
    }
    Auction auction = new Auction(costs, counts, prices, bench.watch());
    for (double share = FIRST_INCREMENT; share > LAST_INCREMENT; share /= 6) {
      auction.phase(share * bench.objective() / costs.jobs()).ifPresent(bench::offer);
    }
    assignment.restart(auction.prices());
  }

  /**
   * Looks for a better schedule, unless the counts are old or this has had a fifth of the effort.
   */
  public void tryIfNew(int[] counts, double[] prices) {
    long before = bench.watch().work();
    if (5 * tryingWork <= before && tried.add(Arrays.hashCode(counts))) {
      restart(counts, prices);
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
    assignment.restart(new double[bench.costs().jobs()]);
    search(counts);
    return Math.max(bound, assignment.provenBound());
  }
}
