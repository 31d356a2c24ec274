package dev.taut.problem.unrelated.assignment;

import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.check.Places;

/**
 * What a job costs in each place, as the searches compute it: quickly, and rounded to the nearest.
 * A schedule's objective is the sum of its jobs' costs. Immutable.
 */
public final class PlaceCosts extends Places {
  private final double exponent;
  private final MachineCosts[] machines;

  /** Tabulates an instance in time proportional to its size. */
  public PlaceCosts(UnrelatedInstance instance) {
    super(instance);
    boolean linear = instance.resource() == UnrelatedInstance.Resource.LINEAR;
    exponent = linear ? 1 : instance.exponent().orElse(1);
    machines = new MachineCosts[machines()];
    for (int machine = 0; machine < machines.length; machine++) {
      if (twin(machine) >= 0) {
        machines[machine] = machines[twin(machine)];
      } else {
        machines[machine] =
            linear
                ? new LinearCosts(instance, this, machine)
                : new ConvexCosts(instance, this, machine);
      }
    }
  }

  /** How much a place magnifies a job's duration: its weight times its factor's effect. */
  public double load(int count, int position) {
    return weight(count, position) * Math.pow(factor(position), exponent);
  }

  /** A job's cost in a place. */
  public double cost(int machine, int count, int position, int job) {
    return costAt(machine, weight(count, position), position, job);
  }

  /** A job's cost at any weight. */
  public double costAt(int machine, double weight, int position, int job) {
    return machines[machine].cost(job, weight, position);
  }

  /** The best resource for a job in a place. */
  public double resource(int machine, int count, int position, int job) {
    return machines[machine].resource(job, weight(count, position), position);
  }

  /** Writes every job's cost in a place to {@code costs}. */
  public void fill(int machine, int count, int position, double[] costs) {
    fillAt(machine, weight(count, position), position, costs);
  }

  /** Writes every job's cost at any weight to {@code costs}. */
  public void fillAt(int machine, double weight, int position, double[] costs) {
    machines[machine].fill(weight, position, costs);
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
    double roundings = 256 * (1 + exponent) + 2.0 * jobs() + machines.length;
    return roundings * Math.ulp(1.0) * (Math.abs(value) + 3.0 * jobs() * largest);
  }
}
