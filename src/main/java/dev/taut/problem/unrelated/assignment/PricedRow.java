package dev.taut.problem.unrelated.assignment;

import dev.taut.problem.unrelated.check.CountProfile;
import dev.taut.problem.unrelated.check.CountRanges;

/** One place's costs for all jobs, in a reused buffer, and its cheapest job at given prices. */
public final class PricedRow {
  private final PlaceCosts costs;
  private final Watch watch;
  private final double[] row;
  private int cheapestJob;
  private double runnerUp;

  /** A buffer for one thread. */
  public PricedRow(PlaceCosts costs, Watch watch) {
    this.costs = costs;
    this.watch = watch;
    row = new double[costs.jobs()];
  }

  /** Loads a place and returns the least cost less price among the jobs. */
  public double load(int machine, int count, int position, double[] prices) {
    return loadAt(machine, costs.weight(count, position), position, prices);
  }

  /** As {@link #load}, at any weight. */
  private double loadAt(int machine, double weight, int position, double[] prices) {
    watch.spend(row.length);
    costs.fillAt(machine, weight, position, row);
    double least = Double.POSITIVE_INFINITY;
    double second = Double.POSITIVE_INFINITY;
    int cheapest = 0;
    for (int job = 0; job < row.length; job++) {
      double value = row[job] - prices[job];
      if (value < second) {
        second = Math.max(least, value);
        if (value < least) {
          least = value;
          cheapest = job;
        }
      }
    }
    cheapestJob = cheapest;
    runnerUp = second;
    return least;
  }

  /** The sum, over a machine's places at this count, of the least cost less price. */
  public double machineValue(int machine, int count, double[] prices) {
    double value = 0;
    for (int position = 0; position < count; position++) {
      value += load(machine, count, position, prices);
    }
    return value;
  }

  /** About how many pairs of a place and a job lie within slack of their place's cheapest. */
  public double pairsWithin(double slack, int[] counts, double[] prices) {
    double pairs = 0;
    for (int machine = 0; machine < counts.length; machine++) {
      double limit = load(machine, counts[machine] + 1, counts[machine] / 3, prices) + slack;
      for (int job = 0; job < row.length; job++) {
        pairs += row[job] - prices[job] < limit ? counts[machine] : 0;
      }
    }
    return pairs;
  }

  /** A machine's best count at these prices, and every count within slack of it. */
  public CountProfile profile(CountRanges ranges, int machine, double[] prices, double slack) {
    return new CountProfile(
        costs,
        ranges,
        machine,
        (weight, position) -> loadAt(machine, weight, position, prices),
        slack);
  }

  /** The job that attained the last result of {@link #load}. */
  public int cheapestJob() {
    return cheapestJob;
  }

  /** The least cost less price among the other jobs. */
  double runnerUp() {
    return runnerUp;
  }

  /** A job's cost in the loaded place. */
  public double cost(int job) {
    return row[job];
  }
}
