package dev.taut.problem.unrelated.exact;

import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.Watch;
import dev.taut.problem.unrelated.bound.PlaceList;
import dev.taut.problem.unrelated.check.CountRanges;
import java.util.Arrays;

/** Drops the counts and jobs that no schedule of a branch can use and stay below a cutoff. */
final class Sieve {
  private final PlaceCosts costs;
  private final Watch watch;
  private final double[] least;
  private double[] values = new double[0];
  private PlaceList kept = new PlaceList();
  private PlaceList spare = new PlaceList();

  Sieve(PlaceCosts costs, Watch watch) {
    this.costs = costs;
    this.watch = watch;
    least = new double[costs.machines()];
  }

  /** What the last successful {@link #sift} kept: at least one option per machine. */
  PlaceList kept() {
    return kept;
  }

  /**
   * Sifts a list by the prices, and narrows the branch's ranges to match.
   *
   * @return false if the branch has no schedule below the cutoff
   */
  boolean sift(PlaceList list, CountRanges ranges, double[] prices, double cutoff) {
    if (!ranges.narrow()) {
      return false;
    }
    watch.spend(2L * list.entries() + prices.length);
    double slack = cutoff - bound(list, ranges, prices);
    if (slack <= 0) {
      return false;
    }
    spare.clear();
    for (int option = 0; option < list.options(); option++) {
      double left = slack - (values[option] - least[list.machine(option)]);
      if (left >= 0) {
        spare.add(list, option, prices, left);
      }
    }
    PlaceList sifted = spare;
    spare = kept;
    kept = sifted;
    for (int option = 0; option < kept.options(); option++) {
      int machine = kept.machine(option);
      boolean first = option == 0 || kept.machine(option - 1) != machine;
      ranges.set(machine, first ? kept.count(option) : ranges.fewest(machine), kept.count(option));
    }
    return ranges.narrow();
  }

  /** The branch's bound, rounded down; infinite if a machine has no option left. */
  private double bound(PlaceList list, CountRanges ranges, double[] prices) {
    if (values.length < list.options()) {
      values = new double[list.options()];
    }
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int option = 0; option < list.options(); option++) {
      int machine = list.machine(option);
      values[option] =
          ranges.clamp(machine, list.count(option)) == list.count(option)
              ? list.value(option, prices)
              : Double.POSITIVE_INFINITY;
      least[machine] = Math.min(least[machine], values[option]);
    }
    double bound = Arrays.stream(prices).sum() + Arrays.stream(least).sum();
    return Double.isInfinite(bound) ? bound : bound - costs.roundingMargin(prices, bound);
  }
}
