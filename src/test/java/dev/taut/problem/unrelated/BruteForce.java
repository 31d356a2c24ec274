package dev.taut.problem.unrelated;

import dev.taut.check.Decimals;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.check.JobField;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The optimum from the statement alone: every sequence on every machine, pairs counted one by one,
 * and each resource found by search, not by its closed form.
 */
public final class BruteForce {
  private final UnrelatedInstance instance;

  private BruteForce(UnrelatedInstance instance) {
    this.instance = instance;
  }

  /** The least objective. */
  public static double optimum(UnrelatedInstance instance) {
    BruteForce oracle = new BruteForce(instance);
    int sets = 1 << instance.jobCount();
    double[] best = new double[sets];
    Arrays.fill(best, 1, sets, Double.POSITIVE_INFINITY);
    for (int machine = 1; machine <= instance.machines(); machine++) {
      double[] alone = oracle.bestOfEachSet(machine);
      for (int set = sets - 1; set > 0; set--) {
        for (int part = set; part > 0; part = (part - 1) & set) {
          best[set] = Math.min(best[set], best[set ^ part] + alone[part]);
        }
      }
    }
    return best[sets - 1];
  }

  /** A job's least cost on a machine that runs {@code count} jobs; numbered from 1. */
  public static double cost(
      UnrelatedInstance instance, int machine, int count, int position, int job) {
    return new BruteForce(instance).cost(machine, count, position, instance.jobs().get(job - 1));
  }

  /** A job's time, from the decimals as written wherever doubles would cancel. */
  static double time(UnrelatedInstance instance, Job job, int machine, int position, double used) {
    double duration = JobField.DURATION.of(job, machine);
    double factor = instance.positionFactor(position);
    double rate = JobField.RATE.of(job, machine);
    if (instance.resource() == UnrelatedInstance.Resource.CONVEX) {
      return Math.pow(duration * factor / used, instance.exponent().orElse(1));
    }
    if (rate * used <= 0.9 * duration * factor) {
      return duration * factor - rate * used;
    }
    BigDecimal work = Decimals.of(duration).multiply(Decimals.of(factor));
    return Math.max(0, work.subtract(Decimals.of(rate).multiply(Decimals.of(used))).doubleValue());
  }

  private double[] bestOfEachSet(int machine) {
    int jobs = instance.jobCount();
    double[] best = new double[1 << jobs];
    for (int count = 1; count <= jobs; count++) {
      double[][] costs = new double[count + 1][jobs];
      for (int position = 1; position <= count; position++) {
        for (int job = 0; job < jobs; job++) {
          costs[position][job] = cost(machine, count, position, instance.jobs().get(job));
        }
      }
      double[] prefix = new double[1 << jobs];
      for (int set = 1; set < prefix.length; set++) {
        int size = Integer.bitCount(set);
        prefix[set] = Double.POSITIVE_INFINITY;
        for (int last = 0; last < jobs && size <= count; last++) {
          if ((set >> last & 1) == 1) {
            prefix[set] = Math.min(prefix[set], prefix[set ^ (1 << last)] + costs[size][last]);
          }
        }
        best[set] = size == count ? prefix[set] : best[set];
      }
    }
    return best;
  }

  private double cost(int machine, int count, int position, Job job) {
    int pairs = pairsAcross(count, position);
    double work = JobField.DURATION.of(job, machine) * instance.positionFactor(position);
    double price = JobField.UNIT_COST.of(job, machine);
    double low = JobField.MIN_RESOURCE.of(job, machine);
    double high = Math.min(1e30, JobField.MAX_RESOURCE.of(job, machine));
    if (instance.resource() == UnrelatedInstance.Resource.LINEAR) {
      DoubleUnaryOperator cost =
          used -> pairs * time(instance, job, machine, position, used) + price * used;
      return Math.min(cost.applyAsDouble(low), cost.applyAsDouble(high));
    }
    double exponent = instance.exponent().orElse(1);
    for (int step = 0; step < 56; step++) {
      double middle = Math.sqrt(low * high);
      if (pairs * exponent * Math.pow(work / middle, exponent) / middle > price) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return pairs * Math.pow(work / low, exponent) + price * low;
  }

  /** The pairs of ends, or of starts, that have this position's run between them. */
  private int pairsAcross(int count, int position) {
    boolean ends = instance.objective() == UnrelatedInstance.Objective.TADC;
    int pairs = 0;
    for (int early = 1; early <= count; early++) {
      for (int late = early + 1; late <= count; late++) {
        boolean between =
            ends ? early < position && position <= late : early <= position && position < late;
        pairs += between ? 1 : 0;
      }
    }
    return pairs;
  }
}
