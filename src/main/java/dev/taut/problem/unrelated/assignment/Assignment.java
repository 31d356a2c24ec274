package dev.taut.problem.unrelated.assignment;

import java.util.Arrays;

/**
 * The cheapest way to put the jobs in the places of given counts, by shortest augmenting paths.
 *
 * <p>Jobs carry prices, and every filled place holds a job of least cost less price, which is what
 * makes a full assignment optimal. So new counts only refill the machines whose count changed.
 * Costs are computed a row at a time: memory is linear.
 */
public final class Assignment {
  private static final int NONE = -1;

  private final PlaceCosts costs;
  private final Watch watch;
  private final PricedRow pricedRow;
  private final int jobs;
  private final int[] counts;
  private final double[] prices;
  private final int[] machineOf;
  private final int[] positionOf;
  private final int[] jobIn;
  private final int[] placeOf;

  /** Per place: the least cost less price when last looked at; prices only fall after that. */
  private final double[] least;

  private final double[] row;
  private final double[] distance;
  private final int[] reachedFrom;
  private final int[] waiting;

  /** An assignment with no counts yet and prices of 0. */
  public Assignment(PlaceCosts costs, Watch watch) {
    this.costs = costs;
    this.watch = watch;
    pricedRow = new PricedRow(costs, watch);
    jobs = costs.jobs();
    counts = new int[costs.machines()];
    prices = new double[jobs];
    machineOf = new int[jobs];
    positionOf = new int[jobs];
    jobIn = new int[jobs];
    placeOf = new int[jobs];
    least = new double[jobs];
    row = new double[jobs];
    distance = new double[jobs];
    reachedFrom = new int[jobs];
    waiting = new int[jobs];
    restart(prices);
  }

  /** Empties every place. Any prices will do; good ones make the paths short. */
  public void restart(double[] startPrices) {
    System.arraycopy(startPrices, 0, prices, 0, jobs);
    Arrays.fill(counts, NONE);
    Arrays.fill(machineOf, 0);
    Arrays.fill(jobIn, NONE);
    Arrays.fill(placeOf, NONE);
  }

  /** Becomes a copy of another assignment of the same instance. */
  public void copy(Assignment other) {
    System.arraycopy(other.counts, 0, counts, 0, counts.length);
    System.arraycopy(other.prices, 0, prices, 0, jobs);
    System.arraycopy(other.machineOf, 0, machineOf, 0, jobs);
    System.arraycopy(other.positionOf, 0, positionOf, 0, jobs);
    System.arraycopy(other.jobIn, 0, jobIn, 0, jobs);
    System.arraycopy(other.placeOf, 0, placeOf, 0, jobs);
    System.arraycopy(other.least, 0, least, 0, jobs);
  }

  /**
   * Solves for new counts, which add up to the number of jobs.
   *
   * @return whether every place is filled; it gives up once the cost is sure to reach {@code
   *     cutoff}, and may then still be moved on to other counts
   */
  public boolean solve(int[] newCounts, double cutoff) {
    relabel(newCounts);
    double bound = 0;
    for (int place = 0; place < jobs; place++) {
      if (jobIn[place] == NONE) {
        least[place] = load(place);
        if (placeOf[pricedRow.cheapestJob()] == NONE) {
          jobIn[place] = pricedRow.cheapestJob();
          placeOf[jobIn[place]] = place;
        }
      }
      bound += least[place] + prices[place];
    }
    for (int place = 0; place < jobs; place++) {
      if (jobIn[place] == NONE) {
        if (bound >= cutoff) {
          return false;
        }
        bound += augment(place);
      }
    }
    return true;
  }

  /** Hands the places of the machines whose count changes to their new positions, empty. */
  private void relabel(int[] newCounts) {
    int machine = 0;
    int position = 0;
    for (int place = 0; place < jobs; place++) {
      if (counts[machineOf[place]] == newCounts[machineOf[place]]) {
        continue;
      }
      while (counts[machine] == newCounts[machine] || position == newCounts[machine]) {
        machine++;
        position = 0;
      }
      machineOf[place] = machine;
      positionOf[place] = position++;
      if (jobIn[place] != NONE) {
        placeOf[jobIn[place]] = NONE;
        jobIn[place] = NONE;
      }
    }
    System.arraycopy(newCounts, 0, counts, 0, counts.length);
  }

  /** Fills a place along a shortest path to a free job; returns what that adds to the bound. */
  private double augment(int start) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.setAll(waiting, job -> job);
    int open = jobs;
    int place = start;
    double length = 0;
    int job;
    do {
      int nearest = scan(place, length - least[place], open);
      job = waiting[nearest];
      waiting[nearest] = waiting[--open];
      waiting[open] = job;
      length = distance[job];
      place = placeOf[job];
    } while (place != NONE);
    for (int index = open + 1; index < jobs; index++) {
      int passed = waiting[index];
      prices[passed] -= length - distance[passed];
      least[placeOf[passed]] += length - distance[passed];
    }
    least[start] += length;
    while (job != NONE) {
      place = reachedFrom[job];
      int displaced = jobIn[place];
      jobIn[place] = job;
      placeOf[job] = place;
      job = displaced;
    }
    return length;
  }

  /**
   * Relaxes the waiting jobs from a place; returns the index of the nearest, a free one on ties.
   */
  private int scan(int place, double offset, int open) {
    watch.spend(2L * jobs);
    costs.fill(machineOf[place], counts[machineOf[place]], positionOf[place], row);
    double shortest = Double.POSITIVE_INFINITY;
    int nearest = 0;
    for (int index = 0; index < open; index++) {
      int job = waiting[index];
      double through = row[job] - prices[job] + offset;
      double known = distance[job];
      if (through < known) {
        known = through;
        distance[job] = through;
        reachedFrom[job] = place;
      }
      if (known <= shortest && (known < shortest || placeOf[job] == NONE)) {
        shortest = known;
        nearest = index;
      }
    }
    return nearest;
  }

  private double load(int place) {
    return pricedRow.load(machineOf[place], counts[machineOf[place]], positionOf[place], prices);
  }

  /**
   * A bound on every schedule with the current counts, recomputed from the prices alone and rounded
   * down, so that no proof rests on the updates above.
   */
  public double provenBound() {
    double bound = 0;
    for (int place = 0; place < jobs; place++) {
      bound += load(place) + prices[place];
    }
    return bound - costs.roundingMargin(prices, bound);
  }

  /** The jobs of each machine in order. Every place must be filled. */
  public int[][] sequences() {
    int[][] sequences = new int[counts.length][];
    Arrays.setAll(sequences, machine -> new int[counts[machine]]);
    for (int place = 0; place < jobs; place++) {
      sequences[machineOf[place]][positionOf[place]] = jobIn[place];
    }
    return sequences;
  }

  /** The objective. Every place must be filled. */
  public double cost() {
    double total = 0;
    for (int place = 0; place < jobs; place++) {
      int machine = machineOf[place];
      total += costs.cost(machine, counts[machine], positionOf[place], jobIn[place]);
    }
    return total;
  }

  /** A copy of the current counts. */
  public int[] counts() {
    return counts.clone();
  }

  /** A copy of the jobs' prices. */
  public double[] prices() {
    return prices.clone();
  }
}
