package dev.taut.problem.unrelated.model;

import dev.taut.check.Tolerance;
import dev.taut.problem.unrelated.assignment.GreedySequences;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.PricedRow;
import dev.taut.problem.unrelated.assignment.Watch;

/** How many jobs a machine can run in a schedule that is no worse than a known one. */
final class CountLimits {
  private CountLimits() {}

  /** The greedy schedule's objective or a better known one, with room for a checker's tolerance. */
  static double ceiling(PlaceCosts costs, double known) {
    double objective = Math.min(known, costs.total(GreedySequences.sequences(costs)));
    return objective + 10 * Tolerance.EPSILON * Math.max(1, objective);
  }

  /**
   * Per machine, the last count at which the cheapest job in every place stays below the ceiling.
   */
  static int[] below(double ceiling, PlaceCosts costs) {
    PricedRow row = new PricedRow(costs, Watch.endless());
    double[] noPrices = new double[costs.jobs()];
    int[] limits = new int[costs.machines()];
    for (int machine = 0; machine < limits.length; machine++) {
      int tooMany = costs.jobs() + 1;
      while (limits[machine] + 1 < tooMany) {
        int count = (limits[machine] + tooMany) / 2;
        if (row.machineValue(machine, count, noPrices) <= ceiling) {
          limits[machine] = count;
        } else {
          tooMany = count;
        }
      }
    }
    return limits;
  }
}
