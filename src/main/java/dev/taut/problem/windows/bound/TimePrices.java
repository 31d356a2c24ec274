package dev.taut.problem.windows.bound;

import dev.taut.problem.windows.check.RangeMinimum;
import dev.taut.problem.windows.timing.Jobs;
import java.util.Arrays;

/**
 * A price on time that is constant on each of some stretches. Whatever the prices, no schedule
 * costs less than what every job would pay on its own, for its resource and for time at the lowest
 * price in its window, less the worth of the whole horizon.
 */
public final class TimePrices {
  private final Jobs jobs;
  private final double[] border;
  private final double[] level;
  private final double[] price;
  private final double[] worthBefore;
  private final RangeMinimum cheapest;

  /** Stretch i lies between borders i and i + 1. Together they cover the jobs' horizon. */
  TimePrices(Jobs jobs, double[] border, double[] level) {
    this.jobs = jobs;
    this.border = border;
    this.level = level;
    price = Arrays.stream(level).map(jobs::price).toArray();
    worthBefore = new double[border.length];
    for (int stretch = 0; stretch < level.length; stretch++) {
      worthBefore[stretch + 1] =
          worthBefore[stretch] + price[stretch] * (border[stretch + 1] - border[stretch]);
    }
    cheapest = new RangeMinimum(price);
  }

  /** Returns these prices for {@link Jobs#mirrored}. */
  public TimePrices mirrored(Jobs mirror) {
    double[] borders = new double[border.length];
    double[] levels = new double[level.length];
    Arrays.setAll(borders, at -> jobs.horizon - border[level.length - at]);
    Arrays.setAll(levels, at -> level[level.length - 1 - at]);
    return new TimePrices(mirror, borders, levels);
  }

  public int stretches() {
    return level.length;
  }

  /** Returns where a stretch begins, or for one past the last, where that ends. */
  public double border(int stretch) {
    return border[stretch];
  }

  public double price(int stretch) {
    return price[stretch];
  }

  public double level(int stretch) {
    return level[stretch];
  }

  /** Returns the stretch that goes on from this moment, or else the nearest. */
  public int stretchAt(double time) {
    int found = Arrays.binarySearch(border, time);
    return Math.max(0, Math.min(level.length - 1, found >= 0 ? found : -found - 2));
  }

  /** Returns the worth of all time up to a moment of this stretch. */
  public double worthUntil(int stretch, double time) {
    return worthBefore[stretch] + price[stretch] * (time - border[stretch]);
  }

  /** Returns the stretch with the lowest price between two moments. */
  public int cheapestStretch(double from, double to) {
    int first = stretchAt(from);
    int last = stretchAt(to);
    return cheapest.among(first, Math.max(first, border[last] < to ? last : last - 1));
  }

  /** Returns the least that a job pays if it is kept between two moments. */
  public double payment(int job, double from, double to) {
    int stretch = cheapestStretch(from, to);
    double room = Math.max(jobs.shortest[job], to - from);
    double duration = Math.min(room, jobs.duration(job, level[stretch]));
    return jobs.cost(job, duration) + price[stretch] * duration;
  }

  /** Returns the bound for these windows, lowered by more than rounding can have added. */
  public double bound(double[] release, double[] due) {
    double paid = 0;
    for (int job = 0; job < jobs.count; job++) {
      paid += payment(job, release[job], due[job]);
    }
    double worth = worthBefore[level.length];
    double bound = paid - worth - (paid + worth) * (jobs.count + 16) * Math.ulp(1.0);
    return Double.isFinite(bound) ? Math.max(0, bound) : 0;
  }
}
