package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.PricedRow;
import dev.taut.problem.unrelated.check.CountRanges;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A guess at the counts and jobs that matter near some prices. It keeps the counts that each
 * machine wanted most recently, which need not be neighbours: the relaxation may mix a short
 * sequence with a long one.
 */
final class WorkingList {
  private static final int COUNTS_KEPT = 12;
  private static final int MOST_ENTRIES = 8_000_000;

  private final PricedRow row;
  private final CountRanges ranges;
  private final List<Set<Integer>> byAge = new ArrayList<>();
  private final PlaceList list = new PlaceList();

  WorkingList(PlaceCosts costs, PricedRow row, CountRanges ranges) {
    this.row = row;
    this.ranges = ranges;
    for (int machine = 0; machine < costs.machines(); machine++) {
      byAge.add(new LinkedHashSet<>());
    }
  }

  /** Remembers each machine's count, moved by {@code offset}; returns whether any was new. */
  boolean want(int[] counts, int offset) {
    boolean news = false;
    for (int machine = 0; machine < counts.length; machine++) {
      Set<Integer> kept = byAge.get(machine);
      Integer count = ranges.clamp(machine, counts[machine] + offset);
      news |= !kept.remove(count);
      kept.add(count);
      if (kept.size() > COUNTS_KEPT) {
        kept.remove(kept.iterator().next());
      }
    }
    return news;
  }

  /** The remembered counts, each place with the jobs within {@code slack} of its cheapest. */
  PlaceList near(double[] prices, double slack) {
    long places = byAge.stream().flatMap(Set::stream).mapToLong(Integer::longValue).sum();
    int mostJobs = (int) (MOST_ENTRIES / (places + 1)) + 1;
    list.clear();
    for (int machine = 0; machine < byAge.size(); machine++) {
      for (int count : byAge.get(machine).stream().sorted().toList()) {
        list.add(row, machine, count, prices, slack, mostJobs);
      }
    }
    return list;
  }
}
