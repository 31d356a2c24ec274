package dev.taut.problem.windows.bound;

import dev.taut.check.Conclusion;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.check.RangeMinimum;
import dev.taut.problem.windows.timing.Jobs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The certificate of a bound: rising times, and the price of time between each two. Before the
 * first and after the last, time is free. Its recheck shares nothing with the search that found it.
 */
public final class PriceCertificate {
  public static final String KIND = "time-prices";

  private final List<Double> times = new ArrayList<>();
  private final List<Double> prices = new ArrayList<>();

  /** Adds the prices of a part that lies after those added before. */
  void add(Jobs jobs, TimePrices found) {
    Map<Double, Double> dates = new HashMap<>();
    for (int job = 0; job < jobs.count; job++) {
      dates.put(jobs.release[job], jobs.source.get(job).release());
      dates.put(jobs.due[job], jobs.source.get(job).due());
    }
    for (int border = 0; border <= found.stretches(); border++) {
      double time = dates.getOrDefault(found.border(border), 0.0);
      if (times.isEmpty()) {
        times.add(time);
      } else if (time > times.get(times.size() - 1)) {
        times.add(time);
        prices.add(border == 0 ? 0 : found.price(border - 1));
      }
    }
  }

  Node.Obj evidence() {
    return Node.object()
        .put("times", times.stream().mapToDouble(Double::doubleValue).toArray())
        .put("prices", prices.stream().mapToDouble(Double::doubleValue).toArray())
        .build();
  }

  /** Returns what the jobs must pay less what the time is worth, less a margin for rounding. */
  public static Conclusion recheck(WindowsInstance instance, Fields evidence) {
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
      prices[stretch] = given[stretch - 1];
      Rejection.unless(
          from >= 0 && from < to && Double.isFinite(to),
          () -> "the times do not rise from 0 or more");
      Rejection.unless(prices[stretch] >= 0, () -> "a price is negative");
      worth += prices[stretch] * Jobs.between(from, to);
    }
    RangeMinimum cheapest = new RangeMinimum(prices);
    double power = 1 / instance.exponent();
    double paid = 0;
    for (Job job : instance.jobs()) {
      int release = Arrays.binarySearch(times, job.release() + 0.0);
      int due = Arrays.binarySearch(times, job.due() + 0.0);
      int first = release >= 0 ? release + 1 : -release - 1;
      int last = Math.max(first, due >= 0 ? due : -due - 1);
      paid += payment(job, power, prices[cheapest.among(first, last)]);
    }
    Rejection.unless(Double.isFinite(paid + worth), () -> "the prices overflow");
    // One rounding for each term of a sum; and a power multiplies its argument's error by up to
    // 50α.
    double roundings = instance.jobCount() + times.length + 16 + 64 * power;
    return Conclusion.atLeast(paid - worth - (paid + worth) * roundings * Math.ulp(1.0));
  }

  /** Returns the least of workload · p^(−α) + price · p. A job with no room counts for nothing. */
  private static double payment(Job job, double power, double price) {
    double window = Jobs.between(job.release(), job.due());
    double longest = Math.min(window, job.maxDuration().orElse(window));
    if (job.workload() == 0 || longest == 0) {
      return price * Math.min(longest, job.minDuration());
    }
    double best = Math.exp((Math.log(power * job.workload()) - Math.log(price)) / (1 + power));
    double duration = Math.min(longest, Math.max(job.minDuration(), best));
    return job.workload() * Math.pow(duration, -power) + price * duration;
  }
}
