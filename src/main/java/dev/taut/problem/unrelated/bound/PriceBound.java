package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.PricedRow;
import dev.taut.problem.unrelated.assignment.Watch;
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
  /** Evaluates prices over every count and job. */
  public static PriceBound of(PlaceCosts costs, double[] prices, Watch watch) {
    return of(costs, CountRanges.all(costs), prices, watch);
  }

  /** Evaluates prices for the schedules whose counts lie in the ranges. */
  public static PriceBound of(PlaceCosts costs, CountRanges ranges, double[] prices, Watch watch) {
    PricedRow row = new PricedRow(costs, watch);
    int[] counts = new int[costs.machines()];
    double[] least = new double[counts.length];
    for (int machine = 0; machine < counts.length; machine++) {
      int twin = costs.twin(machine);
      if (twin >= 0
          && ranges.fewest(twin) == ranges.fewest(machine)
          && ranges.most(twin) == ranges.most(machine)) {
        counts[machine] = counts[twin];
        least[machine] = least[twin];
      } else {
        CountProfile profile = new CountProfile(costs, row, ranges, machine, prices, 0);
        counts[machine] = profile.bestCount();
        least[machine] = profile.least();
      }
    }
    double value = Arrays.stream(prices).sum() + Arrays.stream(least).sum();
    return new PriceBound(prices.clone(), value - costs.roundingMargin(prices, value), counts);
  }
}
