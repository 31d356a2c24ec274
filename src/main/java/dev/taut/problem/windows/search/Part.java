package dev.taut.problem.windows.search;

import dev.taut.problem.windows.bound.PreemptiveRelaxation;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.TautString;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Jobs that share no time with the others, and what is known of them. Safe for several threads. */
public final class Part {
  /** A bound within this share of the cost closes a part. It is far above rounding. */
  private static final double CLOSED = 1e-8;

  public final Jobs jobs;
  private volatile int[] order = new int[0];
  private volatile double cost = Double.POSITIVE_INFINITY;
  private volatile double doubt;
  private volatile double ceiling = Double.NaN;
  private volatile double bound;
  private volatile boolean knownToFit;
  private volatile PreemptiveRelaxation.@Nullable Optimum relaxed;

  public Part(Jobs jobs) {
    this.jobs = jobs;
  }

  /** Returns the best order, which the caller must not change; it is empty until one is found. */
  public int[] order() {
    return order;
  }

  public double cost() {
    return cost;
  }

  /** Returns the cost that is worth looking below. */
  public double cutoff() {
    return cost * (1 - CLOSED / 4);
  }

  public boolean isClosed() {
    return bound >= cost * (1 - CLOSED);
  }

  public double bound() {
    return isClosed() ? cost : bound;
  }

  /** Returns what may be claimed of {@link #bound}, once rounding is allowed for. */
  public double safeBound() {
    if (Double.isNaN(ceiling)) {
      ceiling = leastWithASliver();
    }
    return Math.min(ceiling, trusted(bound(), doubt));
  }

  /**
   * The searches overlook a gap that passes for rounding, so they prove no more than what it costs
   * to run a job in one. That matters only at a large exponent, on data of many digits.
   */
  private double leastWithASliver() {
    PreemptiveRelaxation.Optimum known = relaxed(() -> true);
    double sliver = 4 * jobs.noise;
    double extra = Double.POSITIVE_INFINITY;
    for (int job = 0; job < jobs.count; job++) {
      if (jobs.shortest[job] == 0) {
        double payment = known.prices().payment(job, jobs.release[job], jobs.due[job]);
        extra = Math.min(extra, Math.max(0, jobs.cost(job, sliver) - payment));
      }
    }
    double least = known.bound() + extra;
    return least < cost && jobs.mayLeaveGapBelow(sliver) ? least : Double.POSITIVE_INFINITY;
  }

  /** Takes the doubt off a bound, unless it is too small to tell. */
  static double trusted(double bound, double doubt) {
    return doubt <= CLOSED * bound ? bound : doubt < bound ? bound - doubt : 0;
  }

  /** Returns a cost that the best order does not exceed, whatever rounding has done. */
  public double safeCost() {
    return cost + doubt;
  }

  /** Returns the preemptive optimum, solving for it if nobody has. */
  public PreemptiveRelaxation.Optimum relaxed(BooleanSupplier proceed) {
    PreemptiveRelaxation.Optimum known = relaxed;
    if (known == null) {
      known = keepFirst(new PreemptiveRelaxation(jobs).solve(jobs.release, jobs.due, proceed));
    }
    return known;
  }

  /** The two sweeps add up their wastes, which is sound only at the very same prices. */
  private synchronized PreemptiveRelaxation.Optimum keepFirst(PreemptiveRelaxation.Optimum found) {
    PreemptiveRelaxation.Optimum first = relaxed == null ? found : relaxed;
    relaxed = first;
    if (Double.isFinite(first.bound())) {
      raise(first.bound());
    }
    return first;
  }

  public synchronized void raise(double proved) {
    if (proved > bound) {
      bound = proved;
    }
  }

  /** As {@link #consider}, for an order that is known to fit in exact arithmetic. */
  void considerFitting(int[] candidate) {
    consider(candidate);
    knownToFit = true;
  }

  /** Returns whether the jobs fit, but no order so far could be timed in floating point. */
  boolean isBeyondPrecision() {
    return knownToFit && order.length == 0;
  }

  /** Keeps a copy of the order if it is the best so far. */
  public void consider(int[] candidate) {
    TautString timing = new TautString(jobs);
    double candidateCost = timing.time(candidate);
    synchronized (this) {
      if (candidateCost < cost) {
        order = candidate.clone();
        doubt = timing.doubt(candidate);
        cost = candidateCost;
      }
    }
  }
}
