package dev.taut.problem.unrelated.assignment;

import java.util.Arrays;
import java.util.Optional;

/**
 * Bertsekas's auction for given counts: places outbid each other for jobs, by less in each phase.
 * It reaches nearly the best assignment and its prices far sooner than shortest paths from nothing.
 */
final class Auction {
  /** A price war among far-apart costs is left to the shortest paths. */
  private static final long BIDS_PER_PLACE = 60;

  private final PlaceCosts costs;
  private final PricedRow row;
  private final int[] counts;
  private final int[] machineOf;
  private final int[] positionOf;
  private final double[] prices;

  Auction(PlaceCosts costs, int[] counts, double[] startPrices, Watch watch) {
    this.costs = costs;
    this.counts = counts;
    row = new PricedRow(costs, watch);
    machineOf = new int[costs.jobs()];
    positionOf = new int[costs.jobs()];
    prices = startPrices.clone();
    int place = 0;
    for (int machine = 0; machine < counts.length; machine++) {
      for (int position = 0; position < counts[machine]; position++) {
        machineOf[place] = machine;
        positionOf[place++] = position;
      }
    }
  }

  /** The current prices. */
  double[] prices() {
    return prices;
  }

  /** Sells every job anew; the sequences cost at most jobs · increment more than the best. */
  Optional<int[][]> phase(double increment) {
    int[] buyer = new int[costs.jobs()];
    Arrays.fill(buyer, -1);
    long bidsLeft = BIDS_PER_PLACE * costs.jobs();
    for (int newcomer = 0; newcomer < buyer.length; newcomer++) {
      int place = newcomer;
      while (place >= 0) {
        if (bidsLeft-- == 0) {
          return Optional.empty();
        }
        int job = bid(place, increment);
        int outbid = buyer[job];
        buyer[job] = place;
        place = outbid;
      }
    }
    int[][] sequences = new int[counts.length][];
    Arrays.setAll(sequences, machine -> new int[counts[machine]]);
    for (int job = 0; job < buyer.length; job++) {
      sequences[machineOf[buyer[job]]][positionOf[buyer[job]]] = job;
    }
    return Optional.of(sequences);
  }

  /** Makes the place's cheapest job a little worse than its second cheapest, and returns it. */
  private int bid(int place, double increment) {
    int machine = machineOf[place];
    double least = row.load(machine, counts[machine], positionOf[place], prices);
    prices[row.cheapestJob()] -= row.runnerUp() - least + increment;
    return row.cheapestJob();
  }
}
