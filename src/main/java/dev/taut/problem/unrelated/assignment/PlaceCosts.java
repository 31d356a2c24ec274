package dev.taut.problem.unrelated.assignment;

import dev.taut.problem.unrelated.UnrelatedInstance;

/**
 * What a job costs in a <em>place</em>: a position on a machine that runs a given count of jobs. A
 * schedule's objective is the sum of its jobs' costs. Everything is numbered from 0. Immutable.
 */
public final class PlaceCosts {
  private final int jobs;
  private final boolean completions;
  private final double exponent;
  private final MachineCosts[] machines;
  private final int[] twin;
  private final double[] factors;
  private final int[] lightestFrom;

  /** Tabulates an instance in time proportional to its size. */
  public PlaceCosts(UnrelatedInstance instance) {
    jobs = instance.jobCount();
    completions = instance.objective() == UnrelatedInstance.Objective.TADC;
    boolean linear = instance.resource() == UnrelatedInstance.Resource.LINEAR;
    exponent = linear ? 1 : instance.exponent().orElse(1);
    twin = Twins.of(instance);
    machines = new MachineCosts[twin.length];
    for (int machine = 0; machine < machines.length; machine++) {
      if (twin[machine] >= 0) {
        machines[machine] = machines[twin[machine]];
      } else {
        machines[machine] =
            linear ? new LinearCosts(instance, machine) : new ConvexCosts(instance, machine);
      }
    }
    factors = new double[jobs];
    lightestFrom = new int[jobs];
    for (int position = jobs - 1; position >= 0; position--) {
      factors[position] = instance.positionFactor(position + 1);
      int later = position + 1 < jobs ? lightestFrom[position + 1] : position;
      lightestFrom[position] = factors[later] < factors[position] ? later : position;
    }
  }

  /** The number of jobs. */
  public int jobs() {
    return jobs;
  }

  /** The machines worth looking at: of identical ones, no more than there are jobs. */
  public int machines() {
    return machines.length;
  }

  /** An earlier machine with the same data, or -1. */
  public int twin(int machine) {
    return twin[machine];
  }

  /** The number of pairs of jobs on the machine whose distance includes this position's time. */
  public double weight(int count, int position) {
    double before = completions ? position : position + 1;
    return before * (count - before);
  }

  /** How much a place magnifies a job's duration: its weight times its factor's effect. */
  public double load(int count, int position) {
    return weight(count, position) * Math.pow(factors[position], exponent);
  }

  /** The position, from this one on, with the least factor. */
  public int lightestFrom(int position) {
    return lightestFrom[position];
  }

  /** A job's cost in a place. */
  public double cost(int machine, int count, int position, int job) {
    return costAt(machine, weight(count, position), position, job);
  }

  /** A job's cost at any weight. */
  public double costAt(int machine, double weight, int position, int job) {
    return machines[machine].cost(job, weight, factors[position]);
  }

  /** The best resource for a job in a place. */
  public double resource(int machine, int count, int position, int job) {
    return machines[machine].resource(job, weight(count, position), factors[position]);
  }

  /** Writes every job's cost in a place to {@code costs}. */
  public void fill(int machine, int count, int position, double[] costs) {
    fillAt(machine, weight(count, position), position, costs);
  }

  /** Writes every job's cost at any weight to {@code costs}. */
  public void fillAt(int machine, double weight, int position, double[] costs) {
    machines[machine].fill(weight, factors[position], costs);
  }

  /** The objective of a job sequence per machine, each job with its best resource. */
  public double total(int[][] sequences) {
    double total = 0;
    for (int machine = 0; machine < sequences.length; machine++) {
      for (int position = 0; position < sequences[machine].length; position++) {
        total += cost(machine, sequences[machine].length, position, sequences[machine][position]);
      }
    }
    return total;
  }

  /**
   * More than rounding can have added to {@code value}, a sum of all prices and of one cost less a
   * price for each job. The terms' sizes add up to at most |value| + 3n · max |price|; each is good
   * to some dozens of roundings, which a power magnifies by its exponent, and a sum adds one a
   * term.
   */
  public double roundingMargin(double[] prices, double value) {
    double largest = 0;
    for (double price : prices) {
      largest = Math.max(largest, Math.abs(price));
    }
    double roundings = 256 * (1 + exponent) + 2.0 * jobs + machines.length;
    return roundings * Math.ulp(1.0) * (Math.abs(value) + 3.0 * jobs * largest);
  }
}
