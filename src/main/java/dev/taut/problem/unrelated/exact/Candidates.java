package dev.taut.problem.unrelated.exact;

import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.PricedRow;
import dev.taut.problem.unrelated.assignment.Workbench;
import dev.taut.problem.unrelated.bound.PlaceList;
import dev.taut.problem.unrelated.bound.PriceBound;
import dev.taut.problem.unrelated.check.CountProfile;
import dev.taut.problem.unrelated.check.CountRanges;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lists all that a schedule below a cutoff can use. A schedule costs the price bound plus what each
 * of its counts and jobs costs above the cheapest choice, so none of those excesses can reach the
 * cutoff less the bound.
 */
final class Candidates {
  /** A slack that lets in many jobs lets in at least about this many counts per machine too. */
  private static final int FEWEST_COUNTS = 6;

  private Candidates() {}

  /** The candidates within the ranges, or null if they pass {@code mostEntries}. */
  static @Nullable PlaceList below(
      double cutoff, PriceBound bound, CountRanges ranges, int mostEntries, Workbench bench) {
    PlaceCosts costs = bench.costs();
    PricedRow row = new PricedRow(costs, bench.watch());
    PlaceList list = new PlaceList();
    double slack = Math.max(0, cutoff - bound.value());
    if (FEWEST_COUNTS * row.pairsWithin(slack, bound.counts(), bound.prices()) > mostEntries) {
      return null;
    }
    for (int machine = 0; machine < costs.machines(); machine++) {
      CountProfile profile = row.profile(ranges, machine, bound.prices(), slack);
      for (Map.Entry<Integer, Double> option : profile.values().entrySet()) {
        double left = slack - (option.getValue() - profile.least());
        if (left >= 0) {
          int count = option.getKey();
          if ((long) count * costs.jobs() > 16L * mostEntries) {
            return null; // One option alone could fill the memory.
          }
          list.add(row, machine, count, bound.prices(), left, costs.jobs());
          // Judging by the machines so far spares most of a hopeless list.
          if (list.entries() > mostEntries * Math.min(1, 3.0 * (machine + 1) / costs.machines())) {
            return null;
          }
        }
      }
    }
    return list;
  }
}
