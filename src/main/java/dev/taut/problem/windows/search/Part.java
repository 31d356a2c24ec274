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
    double candidateCost = new TautString(jobs).time(candidate);
    synchronized (this) {
      if (candidateCost < cost) {
        order = candidate.clone();
        cost = candidateCost;
      }
    }
  }
}
