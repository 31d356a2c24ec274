package dev.taut.problem.windows.check;

import static dev.taut.check.Outward.addDown;
import static dev.taut.check.Outward.addUp;
import static dev.taut.check.Outward.overDown;
import static dev.taut.check.Outward.powerDown;
import static dev.taut.check.Outward.timesDown;
import static dev.taut.check.Outward.timesUp;

import dev.taut.check.Conclusion;
import dev.taut.check.Interval;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.problem.windows.WindowsInstance.Job;
import java.util.Arrays;
import java.util.List;

/**
 * The certificate of a bound: rising times, and the price of time between each two. Before the
 * first and after the last, time is free. Its recheck calls none of the search that found it.
 */
public final class PriceCertificate {
  public static final String KIND = "time-prices";

  private PriceCertificate() {}

  /** Returns what the jobs must pay less what the time is worth, rounded down. */
  public static Conclusion recheck(List<Job> jobs, double k, Fields evidence) {
    double[] times = evidence.numbers("times");
    double[] given = evidence.numbers("prices");
    Rejection.unless(
        given.length == Math.max(0, times.length - 1),
        () -> "there must be one price between each two times");
    // Stretch i ends at time i, so that the free time at both ends has a place.
    double[] prices = new double[times.length + 1];
    double worth = 0;
    for (int stretch = 1; stretch < times.length; stretch++) {
      double from = times[stretch - 1];
      double to = times[stretch];
      prices[stretch] = given[stretch - 1] + 0.0;
      Rejection.unless(
          from >= 0 && from < to && Double.isFinite(to),
          () -> "the times do not rise from 0 or more");
      Rejection.unless(prices[stretch] >= 0, () -> "a price is negative");
      worth = addUp(worth, timesUp(prices[stretch], Dates.span(from, to).high()));
    }
    RangeMinimum cheapest = new RangeMinimum(prices);
    Interval exponent = Interval.decimal(k);
    Interval power = Interval.ONE.over(exponent);
    double paid = 0;
    for (Job job : jobs) {
      int release = Arrays.binarySearch(times, job.release() + 0.0);
      int due = Arrays.binarySearch(times, job.due() + 0.0);
      int first = release >= 0 ? release + 1 : -release - 1;
      int last = Math.max(first, due >= 0 ? due : -due - 1);
      paid = addDown(paid, payment(job, exponent, power, prices[cheapest.among(first, last)]));
    }
    Rejection.unless(Double.isFinite(paid + worth), () -> "the prices overflow");
    return Conclusion.atLeast(addDown(paid, -worth));
  }

  /**
   * Returns at most the least of workload · p^(−α) + price · p. For any duration q, and any slope s
   * up to the cost's own at q, the cost lies above the line s · (q · (1 + 1/α) − p).
   */
  private static double payment(Job job, Interval exponent, Interval power, double price) {
    double most = Interval.decimal(job.maxDuration().orElse(Double.POSITIVE_INFINITY)).high();
    double longest = Math.min(Dates.span(job.release(), job.due()).high(), most);
    double shortest = Math.min(longest, Interval.decimal(job.minDuration()).low());
    if (job.workload() == 0 || longest == 0) {
      return timesDown(price, shortest);
    }
    // Only a guess: any q gives a true bound, and the cheapest duration gives the best.
    double alpha = power.low();
    double cheapest = Math.exp((Math.log(alpha * job.workload()) - Math.log(price)) / (1 + alpha));
    double q = Math.min(longest, Math.max(shortest, cheapest));
    double decay = powerDown(q, q > 1 ? -power.high() : -power.low());
    double cost = timesDown(Interval.decimal(job.workload()).low(), decay);
    if (q == longest && timesDown(power.low(), cost) >= timesUp(price, q)) {
      // The payment still falls at the longest duration.
      return addDown(cost, timesDown(price, q));
    }
    double slope = q > 0 ? Math.min(price, overDown(timesDown(power.low(), cost), q)) : 0;
    double intercept = timesDown(timesDown(slope, q), addDown(1, exponent.low()));
    return addDown(intercept, timesDown(addDown(price, -slope), shortest));
  }
}
