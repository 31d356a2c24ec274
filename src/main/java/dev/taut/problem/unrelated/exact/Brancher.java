package dev.taut.problem.unrelated.exact;

import dev.taut.problem.unrelated.assignment.FixedCounts;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.Watch;
import dev.taut.problem.unrelated.assignment.Workbench;
import dev.taut.problem.unrelated.bound.Ascent;
import dev.taut.problem.unrelated.bound.NearestCounts;
import dev.taut.problem.unrelated.bound.PlaceList;
import dev.taut.problem.unrelated.bound.PriceBound;
import dev.taut.problem.unrelated.bound.PriceRounds;
import dev.taut.problem.unrelated.bound.Split;
import dev.taut.problem.unrelated.check.CountRanges;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One worker of the branch and bound: bounds a branch by its prices, then splits a count's range.
 */
final class Brancher {
  private static final int ROUNDS = 3;
  private static final int STEPS = 20;
  private static final double COOLING = 0.3;

  /** The first temperature, in shares of the gap per job. */
  private static final double TEMPERATURE = 3;

  private final PlaceCosts costs;
  private final Watch watch;
  private final Frontier frontier;
  private final int mostEntries;
  private final Workbench bench;
  private final FixedCounts leaves;
  private final Ascent ascent;
  private final Sieve sieve;

  /** A worker that lists a branch's candidates once they are no more than {@code mostEntries}. */
  Brancher(Workbench bench, Frontier frontier, int mostEntries) {
    this.bench = bench;
    costs = bench.costs();
    watch = bench.watch();
    this.frontier = frontier;
    this.mostEntries = mostEntries;
    leaves = new FixedCounts(bench);
    ascent = new Ascent(costs, watch);
    sieve = new Sieve(costs, watch);
  }

  /** Closes a branch taken from the frontier, or replaces it by two. */
  void expand(Branch branch) {
    double cutoff = bench.cutoff();
    PlaceList candidates = branch.start().candidates();
    if (branch.bound() >= cutoff || !branch.ranges().narrow()) {
      frontier.replace(branch, List.of(), cutoff);
    } else if (branch.ranges().decided()) {
      settle(branch, branch.start().prices(), cutoff);
    } else if (candidates == null) {
      expandInFull(branch, cutoff);
    } else {
      expandOnList(branch, candidates, cutoff);
    }
  }

  private void expandInFull(Branch branch, double cutoff) {
    CountRanges ranges = branch.ranges();
    int[] counts =
        NearestCounts.to(machine -> branch.start().counts()[machine], ranges, costs.jobs());
    PriceRounds search =
        new PriceRounds(costs, ranges, counts, branch.start().prices(), cutoff, watch);
    while (search.promising(cutoff) && !search.torn()) {
      search.round(cutoff);
    }
    PriceBound found = search.best();
    if (found.value() < cutoff) {
      leaves.tryIfNew(search.counts(), found.prices());
    }
    double lowered = bench.cutoff();
    if (found.value() >= lowered) {
      frontier.replace(branch, List.of(), lowered);
      return;
    }
    PlaceList candidates = Candidates.below(lowered, found, ranges, mostEntries, bench);
    Branch.Start start = new Branch.Start(found.prices(), search.counts(), candidates);
    frontier.replace(branch, split(branch, search.ascent(), start, found.value()), lowered);
  }

  private void expandOnList(Branch branch, PlaceList candidates, double cutoff) {
    double[] prices = branch.start().prices().clone();
    double bound = branch.bound();
    double temperature = TEMPERATURE * (cutoff - bound) / costs.jobs();
    for (int round = 0; ; round++) {
      PlaceList list = round == 0 ? candidates : sieve.kept();
      if (bound >= cutoff || !sieve.sift(list, branch.ranges(), prices, cutoff)) {
        frontier.replace(branch, List.of(), cutoff);
        return;
      }
      if (branch.ranges().decided()) {
        settle(branch, prices, cutoff);
        return;
      }
      if (round == ROUNDS) {
        break;
      }
      bound = Math.max(bound, ascent.climb(sieve.kept(), prices, temperature, cutoff, STEPS));
      temperature *= COOLING;
    }
    int[] counts = NearestCounts.to(ascent::meanCount, branch.ranges(), costs.jobs());
    leaves.tryIfNew(counts, prices);
    Branch.Start start = new Branch.Start(prices, counts, candidates);
    frontier.replace(branch, split(branch, ascent, start, bound), cutoff);
  }

  private void settle(Branch branch, double[] prices, double cutoff) {
    int[] counts = IntStream.range(0, costs.machines()).map(branch.ranges()::most).toArray();
    leaves.restart(counts, prices);
    double bound = leaves.settle(counts);
    frontier.replace(branch, List.of(), Math.min(cutoff, Math.max(branch.bound(), bound)));
  }

  private static List<Branch> split(Branch branch, Ascent guide, Branch.Start start, double found) {
    Split split = Split.guidedBy(guide, branch.ranges());
    double bound = found > branch.bound() ? found : branch.bound();
    return List.of(
        new Branch(split.lower(branch.ranges()), start, bound),
        new Branch(split.upper(branch.ranges()), start, bound));
  }
}
