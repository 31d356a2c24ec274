package dev.taut.problem.preemptive.bound;

import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.problem.preemptive.PreemptiveInstance.Budget;
import dev.taut.problem.preemptive.definition.Workload;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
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

  Prices(double[] jobWeights, double[] budgetPrices) {
    this.jobWeights = jobWeights;
    this.budgetPrices = budgetPrices;
  }

  /** Reads evidence that may be forged, and throws a {@link Rejection} if it does not fit. */
  public static Prices read(Workload workload, Fields evidence) {
    return new Prices(
        numbers(evidence, "jobWeights", workload.jobs(), "job"),
        numbers(evidence, "budgetPrices", workload.stages(), "release date"));
  }

  public Node.Obj evidence() {
    return Node.object().put("budgetPrices", budgetPrices).put("jobWeights", jobWeights).build();
  }

  /** The makespan that no schedule can beat, computed exactly and rounded down. */
  public double bound(Workload workload) {
    BigDecimal weightLeft = weightToRun(workload);
    BigDecimal pace = BigDecimal.ZERO; // the most weight that can run at once
    PriorityQueue<Double> heaviest = new PriorityQueue<>();
    BigDecimal last = exact(workload.lastRelease());
    for (int job : workload.earliestFirst()) {
      double weight = jobWeights[job];
      boolean full = heaviest.size() == workload.machines();
      if (weight > (full ? heaviest.element() : 0)) {
        BigDecimal gain = exact(weight).subtract(exact(full ? heaviest.remove() : 0));
        heaviest.add(weight);
        pace = pace.add(gain);
        weightLeft =
            weightLeft.subtract(gain.multiply(last.subtract(exact(workload.release(job)))));
      }
    }
    if (weightLeft.signum() <= 0) {
      return workload.lastRelease();
    }
    BigDecimal bound = last.add(weightLeft.divide(pace, DOWNWARD));
    double rounded = bound.doubleValue();
    while (exact(rounded).compareTo(bound) > 0) {
      rounded = Math.nextDown(rounded);
    }
    return rounded;
  }

  private BigDecimal weightToRun(Workload workload) {
    BigDecimal[] lowestPrice = lowestPrices(workload);
    BigDecimal total = BigDecimal.ZERO;
    for (int job = 0; job < workload.jobs(); job++) {
      if (jobWeights[job] > 0) {
        BigDecimal weight = exact(jobWeights[job]);
        BigDecimal least = exact(workload.minDuration(job));
        BigDecimal room = exact(workload.duration(job)).subtract(least);
        BigDecimal cutting =
            exact(workload.unitCost(job)).multiply(lowestPrice[workload.stage(job)]);
        total = total.add(least.multiply(weight)).add(room.multiply(weight.min(cutting)));
      }
    }
    for (Budget budget : workload.instance().budgets()) {
      double price = budgetPrices[workload.stageAt(budget.time())];
      total = total.subtract(exact(price).multiply(exact(budget.amount())));
    }
    return total;
  }

  /** For each stage, the lowest price of any money that can cut the jobs released then. */
  private BigDecimal[] lowestPrices(Workload workload) {
    BigDecimal[] lowest = new BigDecimal[workload.stages()];
    double price = Double.POSITIVE_INFINITY;
    for (int stage = lowest.length - 1; stage >= 0; stage--) {
      price = Math.min(price, budgetPrices[stage]);
      lowest[stage] = exact(price);
    }
    if (!workload.budgetsExpire()) {
      Arrays.fill(lowest, lowest[0]);
    }
    return lowest;
  }

  private static BigDecimal exact(double value) {
    return new BigDecimal(value);
  }

  private static double[] numbers(Fields evidence, String key, int count, String each) {
    double[] numbers = evidence.numbers(key);
    Rejection.unless(
        numbers.length == count,
        () ->
            key
                + " has "
                + Words.count(numbers.length, "number")
                + " for "
                + Words.count(count, each));
    Rejection.unless(
        Arrays.stream(numbers).allMatch(number -> number >= 0 && Double.isFinite(number)),
        () -> key + " holds a number that is negative or not finite");
    return numbers;
  }
}
