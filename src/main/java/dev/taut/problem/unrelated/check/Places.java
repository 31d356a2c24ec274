package dev.taut.problem.unrelated.check;

import dev.taut.check.Decimals;
import dev.taut.check.Outward;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The <em>places</em> of an instance: each is a position on a machine that runs a given count of
 * jobs. Everything is numbered from 0, and rounded down. Immutable.
 */
public class Places {
  /** A power in quarters, such as 4 to the −0.5, is tested for a factor that needs no rounding. */
  private static final int QUARTERS = 4;

  private static final int MOST_QUARTERS = 1000;

  private final boolean completions;
  private final int[] twin;
  private final double[] factors;
  private final double[] rises;
  private final int[] lightestFrom;

  public Places(UnrelatedInstance instance) {
    int jobs = instance.jobCount();
    completions = instance.objective() == UnrelatedInstance.Objective.TADC;
    twin = Twins.of(instance);
    factors = new double[jobs];
    lightestFrom = new int[jobs];
    for (int position = jobs - 1; position >= 0; position--) {
      factors[position] = factorDown(instance, position + 1);
      int later = position + 1 < jobs ? lightestFrom[position + 1] : position;
      lightestFrom[position] = factors[later] < factors[position] ? later : position;
    }
    rises = new double[jobs];
    Arrays.setAll(
        rises, at -> RunTimes.differenceDown(factors[at], 1, factors[lightestFrom[0]], 1));
  }

  public final int jobs() {
    return factors.length;
  }

  /** The machines worth looking at: of identical ones, no more than there are jobs. */
  public final int machines() {
    return twin.length;
  }

  /** An earlier machine with the same data, or -1. */
  public final int twin(int machine) {
    return twin[machine];
  }

  /** The number of pairs of jobs on the machine whose distance includes this position's time. */
  public final double weight(int count, int position) {
    return before(position) * (count - before(position));
  }

  /** The number of ends, or of starts, that precede this position's time. */
  final double before(int position) {
    return completions ? position : position + 1;
  }

  /** A number whose decimal is at most the position's factor. */
  public final double factor(int position) {
    return factors[position];
  }

  /** How far the position's factor lies above the least one. */
  public final double rise(int position) {
    return rises[position];
  }

  /** The position, from this one on, with the least factor. */
  final int lightestFrom(int position) {
    return lightestFrom[position];
  }

  /** A linear job's time at the least factor. Each unit of {@link #rise} adds its duration. */
  public final double shortest(Job job, int machine, JobField resource) {
    return RunTimes.differenceDown(
        JobField.DURATION.of(job, machine + 1),
        factors[lightestFrom[0]],
        JobField.RATE.of(job, machine + 1),
        resource.of(job, machine + 1));
  }

  private static double factorDown(UnrelatedInstance instance, int position) {
    double factor = instance.positionFactor(position);
    double power = instance.positionExponent().orElse(0);
    if (power == 0 || (position == instance.jobCount() && isAtMost(factor, position, power))) {
      return factor;
    }
    return Outward.decimalDown(Outward.powerDown(position, Outward.decimalDown(power)));
  }

  /** Whether the factor is surely at most a negative power of the position. */
  private static boolean isAtMost(double factor, int position, double power) {
    double quarters = -QUARTERS * power;
    if (quarters != Math.rint(quarters) || quarters < 0 || quarters > MOST_QUARTERS) {
      return false;
    }
    BigDecimal inverse = BigDecimal.valueOf(position).pow((int) quarters);
    return Decimals.of(factor).pow(QUARTERS).multiply(inverse).compareTo(BigDecimal.ONE) <= 0;
  }
}
