package dev.taut.problem.preemptive.check;

import dev.taut.check.Decimals;
import dev.taut.check.Outward;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.PreemptiveInstance.Budget;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * The certificate: a weight on each job's work and a price on each release date's money. Any
 * numbers of 0 or more give a true bound.
 *
 * <p>Each unit of a job is either run, at its weight, or cut, at its unit cost times the lowest
 * price of money that could pay. So the weight that runs is at least the sum of the cheaper of the
 * two, less the price of all the money. At any moment the machines run no more weight than the
 * heaviest released jobs have, one to a machine. The bound is when that has added up to enough.
 */
public final class Prices {
  public static final String KIND = "prices";
  private static final MathContext DOWNWARD = new MathContext(40, RoundingMode.FLOOR);

  private final double[] jobWeights;
  private final double[] budgetPrices;

  /** The evidence repeats a few numbers, whose long decimals are slow to find. */
  private final Map<Double, BigDecimal> decimals = new HashMap<>();

  public Prices(double[] jobWeights, double[] budgetPrices) {
    this.jobWeights = jobWeights;
    this.budgetPrices = budgetPrices;
  }

  /** Reads evidence that may be forged, and throws a {@link Rejection} if it does not fit. */
  static Prices read(int jobs, ReleaseDates dates, Fields evidence) {
    return new Prices(
        numbers(evidence, "jobWeights", jobs, "job"),
        numbers(evidence, "budgetPrices", dates.count(), "release date"));
  }

  public Node.Obj evidence() {
    return Node.object().put("budgetPrices", budgetPrices).put("jobWeights", jobWeights).build();
  }

  /** Returns the makespan that no schedule can beat, computed exactly and rounded down. */
  public double bound(PreemptiveInstance instance, ReleaseDates dates) {
    BigDecimal weightLeft = weightToRun(instance, dates);
    BigDecimal pace = BigDecimal.ZERO; // the most weight that can run at once
    PriorityQueue<Double> heaviest = new PriorityQueue<>();
    BigDecimal last = Decimals.of(dates.last());
    double[] releases = instance.jobs().stream().mapToDouble(Job::release).toArray();
    for (int job : ScheduleChecks.rising(releases)) {
      double weight = jobWeights[job];
      boolean full = heaviest.size() == instance.machines();
      if (weight > (full ? heaviest.element() : 0)) {
        BigDecimal gain = decimal(weight).subtract(decimal(full ? heaviest.remove() : 0));
        heaviest.add(weight);
        pace = pace.add(gain);
        weightLeft = weightLeft.subtract(gain.multiply(last.subtract(Decimals.of(releases[job]))));
      }
    }
    return Outward.down(
        weightLeft.signum() <= 0 ? last : last.add(weightLeft.divide(pace, DOWNWARD)));
  }

  private BigDecimal weightToRun(PreemptiveInstance instance, ReleaseDates dates) {
    // For each stage, the lowest price of any money that can cut the jobs released then.
    double[] lowest = budgetPrices.clone();
    for (int stage = lowest.length - 2; stage >= 0; stage--) {
      lowest[stage] = Math.min(lowest[stage], lowest[stage + 1]);
    }
    BigDecimal total = BigDecimal.ZERO;
    for (int at = 0; at < jobWeights.length; at++) {
      if (jobWeights[at] > 0) {
        Job job = instance.jobs().get(at);
        double price = lowest[instance.mode() == Mode.EXPIRING ? dates.stageAt(job.release()) : 0];
        BigDecimal weight = decimal(jobWeights[at]);
        BigDecimal least = Decimals.of(job.minDuration());
        BigDecimal room = Decimals.of(job.duration()).subtract(least);
        BigDecimal cutting = Decimals.of(job.unitCost()).multiply(decimal(price));
        total = total.add(least.multiply(weight)).add(room.multiply(weight.min(cutting)));
      }
    }
    for (Budget budget : instance.budgets()) {
      BigDecimal price = decimal(budgetPrices[dates.stageAt(budget.time())]);
      total = total.subtract(price.multiply(Decimals.of(budget.amount())));
    }
    return total;
  }

  private BigDecimal decimal(double value) {
    return decimals.computeIfAbsent(value, Decimals::of);
  }

  private static double[] numbers(Fields evidence, String key, int count, String each) {
    double[] numbers = evidence.numbers(key);
    String has = key + " has " + Words.count(numbers.length, "number");
    Rejection.unless(numbers.length == count, () -> has + " for " + Words.count(count, each));
    Rejection.unless(
        Arrays.stream(numbers).allMatch(number -> number >= 0 && Double.isFinite(number)),
        () -> key + " holds a number that is negative or not finite");
    return numbers;
  }
}
