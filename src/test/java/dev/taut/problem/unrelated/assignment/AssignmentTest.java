package dev.taut.problem.unrelated.assignment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.unrelated.SmallInstances;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AssignmentTest {
  @Test
  void aRepairEndsWhereAFreshSolveDoesAndItsPricesProveIt() {
    for (int seed = 0; seed < 30; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      PlaceCosts costs = costs(seed);
      Assignment repaired = new Assignment(costs, Watch.endless());
      int[] counts = GreedySequences.counts(GreedySequences.sequences(costs));
      for (int move = 0; move < 12; move++) {
        int from = random.nextInt(counts.length);
        int moved = random.nextInt(counts[from] + 1);
        counts[from] -= moved;
        counts[random.nextInt(counts.length)] += moved;
        double best = solved(costs, counts).cost();
        if (move % 3 == 0) {
          // Giving up half-way must leave it fit for the next counts.
          repaired.solve(counts, 0.99 * best);
          assertTrue(repaired.provenBound() <= best);
        } else {
          assertTrue(repaired.solve(counts, best * 1.000001));
          assertEquals(best, costs.total(repaired.sequences()), 1e-9 * best);
          assertEquals(best, repaired.provenBound(), 1e-9 * best);
        }
      }
    }
  }

  @Test
  void anAuctionEndsWithinItsIncrementPerJob() {
    for (int seed = 0; seed < 30; seed++) {
      PlaceCosts costs = costs(seed);
      int[] counts = GreedySequences.counts(GreedySequences.sequences(costs));
      double best = solved(costs, counts).cost();
      Auction auction = new Auction(costs, counts, new double[costs.jobs()], Watch.endless());
      for (double share = 0.2; share > 1e-3; share /= 5) {
        int[][] sequences = auction.phase(share * best / costs.jobs()).orElseThrow();
        assertTrue(costs.total(sequences) <= best * (1 + share), "seed " + seed);
      }
    }
  }

  private static PlaceCosts costs(int seed) {
    return new PlaceCosts(
        SmallInstances.generated(
            seed % 3 == 0 ? "identical" : "ageing",
            seed % 2 == 0 ? "linear" : "convex",
            4,
            22,
            seed));
  }

  private static Assignment solved(PlaceCosts costs, int[] counts) {
    Assignment fresh = new Assignment(costs, Watch.endless());
    fresh.solve(counts, Double.POSITIVE_INFINITY);
    return fresh;
  }
}
