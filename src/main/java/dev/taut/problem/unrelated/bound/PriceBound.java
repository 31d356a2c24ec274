package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.PricedRow;
import dev.taut.problem.unrelated.assignment.Watch;
import dev.taut.problem.unrelated.check.CountProfile;
import dev.taut.problem.unrelated.check.CountRanges;
import java.util.Arrays;

/**
 * The bound that any prices prove. A schedule's objective is the sum of all prices plus, for each
 * place, its job's cost less price. Letting each machine take whichever count it likes, and each
 * place whichever job, can only lower that.
 *
 * @param prices one per job
 * @param value the bound, rounded down
 * @param counts the count that each machine takes
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record PriceBound(double[] prices, double value, int[] counts) {
  /** Evaluates prices for the schedules whose counts lie in the ranges. */
  public static PriceBound of(PlaceCosts costs, CountRanges ranges, double[] prices, Watch watch) {
    PricedRow row = new PricedRow(costs, watch);
    int[] counts = new int[costs.machines()];
    double[] least = new double[counts.length];
    for (int machine = 0; machine < counts.length; machine++) {
      if (ranges.repeatsTwin(machine)) {
        counts[machine] = counts[costs.twin(machine)];
        least[machine] = least[costs.twin(machine)];
      } else {
        CountProfile profile = row.profile(ranges, machine, prices, 0);
        counts[machine] = profile.bestCount();
        least[machine] = profile.least();
      }
    }
    double value = Arrays.stream(prices).sum() + Arrays.stream(least).sum();
    return new PriceBound(prices.clone(), value - costs.roundingMargin(prices, value), counts);
  }
}
