package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.PricedRow;
import dev.taut.problem.unrelated.assignment.Watch;
import java.util.Arrays;

/**
 * Fixed counts leave the common level of the prices open. The right one is what one more job costs
 * a typical machine, for then machines want about the counts that they have.
 */
public final class PriceLevel {
  private static final int MACHINES_SAMPLED = 16;

  private PriceLevel() {}

  /** The prices, all moved by the amount that suits these counts. */
  public static double[] suiting(PlaceCosts costs, int[] counts, double[] prices, Watch watch) {
    PricedRow row = new PricedRow(costs, watch);
    double[] marginal = new double[Math.min(MACHINES_SAMPLED, counts.length)];
    int sampled = 0;
    for (int machine = 0; machine < counts.length && sampled < marginal.length; machine++) {
      if (counts[machine] > 0) {
        int fewer = counts[machine] - 1;
        int more = counts[machine] == 1 ? 1 : Math.min(costs.jobs(), counts[machine] + 1);
        marginal[sampled++] =
            (row.machineValue(machine, more, prices) - row.machineValue(machine, fewer, prices))
                / (more - fewer);
      }
    }
    Arrays.sort(marginal, 0, sampled);
    double level = marginal[sampled / 2];
    return Arrays.stream(prices).map(price -> price + level).toArray();
  }
}
