package dev.taut.problem.project.bound;

import java.util.Arrays;

/**
 * The volume algorithm of Barahona and Anbil: a subgradient method that steps from the best prices,
 * along a running mean of the relaxed schedules' excesses.
 */
final class VolumeAscent {
  private static final int PATIENCE = 10;
  private static final double LEAST_STEP = 1e-4;

  final PriceVector vector;
  double[] prices;
  double value;

  /**
   * By event: a running mean of the relaxed schedules' slots, which nears the relaxation's optimum.
   */
  final double[] meanSlot;

  private final RelaxedSchedule schedule;
  private final double[] excess;
  private final double[] mean;
  private double[] trial;
  private double step = 0.1;
  private double freshest = 0.2;
  private int failures;

  VolumeAscent(PriceVector vector, double[] start) {
    this.vector = vector;
    prices = start;
    schedule = new RelaxedSchedule(vector.bound);
    excess = new double[vector.size];
    trial = new double[vector.size];
    value = evaluate(start);
    mean = excess.clone();
    meanSlot = Arrays.stream(schedule.slot).asDoubleStream().toArray();
  }

  boolean isSettled() {
    return step < LEAST_STEP || value == Double.POSITIVE_INFINITY;
  }

  /** Takes one step towards a value that is at least the best bound. */
  void advance(double target) {
    double norm = 0;
    for (int at = 0; at < mean.length; at++) {
      norm += prices[at] > 0 || mean[at] > 0 ? vector.stride[at] * mean[at] * mean[at] : 0;
    }
    if (norm < 1e-12) {
      step = 0;
      return;
    }
    double length = step * (target - value) / norm;
    for (int at = 0; at < mean.length; at++) {
      trial[at] = Math.max(0, prices[at] + length * vector.stride[at] * mean[at]);
    }
    double reached = evaluate(trial);
    double agreement = blend();
    if (reached > value) {
      value = reached;
      double[] old = prices;
      prices = trial;
      trial = old;
      failures = 0;
      step = agreement >= 0 ? Math.min(2, 1.2 * step) : step;
    } else if (++failures % PATIENCE == 0) {
      step *= 0.66;
      freshest = Math.max(0.02, freshest * 0.9);
    }
  }

  /**
   * Mixes the last excess into the mean so as to shorten it, and returns how far the two agreed.
   */
  private double blend() {
    double agreement = 0;
    double gain = 0;
    double apart = Double.MIN_NORMAL;
    for (int at = 0; at < mean.length; at++) {
      if (trial[at] > 0 || mean[at] > 0) {
        double difference = mean[at] - excess[at];
        agreement += vector.stride[at] * mean[at] * excess[at];
        gain += vector.stride[at] * mean[at] * difference;
        apart += vector.stride[at] * difference * difference;
      }
    }
    double share = Math.max(freshest / 10, Math.min(freshest, gain / apart));
    for (int at = 0; at < mean.length; at++) {
      mean[at] += share * (excess[at] - mean[at]);
    }
    for (int event = 0; event < meanSlot.length; event++) {
      meanSlot[event] += share * (schedule.slot[event] - meanSlot[event]);
    }
    return agreement;
  }

  private double evaluate(double[] at) {
    double reached = vector.value(at);
    if (reached < Double.POSITIVE_INFINITY) {
      schedule.trace();
      vector.excess(schedule, excess);
    }
    return reached;
  }
}
