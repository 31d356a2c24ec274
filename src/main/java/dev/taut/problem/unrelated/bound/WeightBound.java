package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.assignment.PlaceCosts;
import java.util.Arrays;

/**
 * A rough bound that needs no evidence and about as long as reading the instance.
 *
 * <p>On one machine the weight of rank t, counted from 0, is at least ⌊t²/4⌋, whatever the count.
 * So among all m machines the weight of rank q is at least that of t = ⌊q/m⌋. A job's cost is
 * concave in the weight, so up to the last rank's weight it lies above its chord; and the chords'
 * sum is least when the steepest take the lightest weights.
 */
public final class WeightBound {
  private WeightBound() {}

  /** The bound, rounded down. */
  public static double of(PlaceCosts costs) {
    int jobs = costs.jobs();
    double heaviest = Math.max(1, leastWeight((jobs - 1) / costs.machines()));
    double[] base = new double[jobs];
    double[] rise = new double[jobs];
    lowest(costs, 0, base);
    lowest(costs, heaviest, rise);
    Arrays.setAll(rise, job -> Math.max(0, rise[job] - base[job]));
    Arrays.sort(rise);
    double bound = 0;
    for (int rank = 0; rank < jobs; rank++) {
      bound += base[rank] + rise[jobs - 1 - rank] * leastWeight(rank / costs.machines()) / heaviest;
    }
    return bound - costs.roundingMargin(new double[0], bound);
  }

  private static double leastWeight(int rank) {
    return Math.floor((double) rank * rank / 4);
  }

  /** Each job's cost at this weight, on its best machine and with the least factor. */
  private static void lowest(PlaceCosts costs, double weight, double[] lowest) {
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    double[] row = new double[lowest.length];
    for (int machine = 0; machine < costs.machines(); machine++) {
      if (costs.twin(machine) < 0) {
        costs.fillAt(machine, weight, costs.lightestFrom(0), row);
        Arrays.setAll(lowest, job -> Math.min(lowest[job], row[job]));
      }
    }
  }
}
