package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.Watch;

/**
 * Raises the price bound over a shortlist by quasi-Newton steps on its smoothed form. Subgradient
 * steps stall here, because a change of count moves all of a machine's places at once.
 */
public final class Ascent {
  /** In units of temperature: the smoothed bound is far from quadratic over longer distances. */
  private static final double LONGEST_STEP = 20;

  /** The mean squared slope at which the top is reached. */
  private static final double FLAT = 1e-4;

  /**
   * A rise per job over the last steps, in units of temperature, that shows the top to be far off.
   */
  private static final double BRISK = 0.1;

  private final PlaceCosts costs;
  private final SmoothBound smooth;
  private final Curvature curvature;
  private final double[] point;
  private final double[] slope;
  private final double[] step;
  private final double[] trial;
  private final double[] trialSlope;
  private boolean unfinished;

  /** Working space for one thread. */
  public Ascent(PlaceCosts costs, Watch watch) {
    this.costs = costs;
    smooth = new SmoothBound(costs, watch);
    curvature = new Curvature(costs.jobs());
    point = new double[costs.jobs()];
    slope = new double[costs.jobs()];
    step = new double[costs.jobs()];
    trial = new double[costs.jobs()];
    trialSlope = new double[costs.jobs()];
  }

  /**
   * Moves {@code prices} in place, for some steps or until the bound reaches {@code enough}. Every
   * machine must have an option on the list.
   *
   * @param temperature how much to smooth: less ends nearer the best prices, but takes more steps
   * @return the new prices' bound, rounded down, on the schedules that keep to the list
   */
  public double climb(
      PlaceList list, double[] prices, double temperature, double enough, int steps) {
    smooth.reset(list, temperature);
    curvature.forget();
    for (int job = 0; job < point.length; job++) {
      point[job] = prices[job] / temperature;
    }
    double value = smooth.evaluate(point, slope);
    double length = 0;
    double nearEnd = Double.POSITIVE_INFINITY;
    for (int taken = 0; taken < steps && value * temperature < enough; taken++) {
      if (!(Curvature.dot(slope, slope) > FLAT * point.length)) {
        break;
      }
      if (taken == steps - steps / 6) {
        nearEnd = value;
      }
      if (length == 0) {
        curvature.step(slope, step);
        length = firstLength();
      }
      for (int job = 0; job < point.length; job++) {
        trial[job] = point[job] + length * step[job];
      }
      double reached = smooth.evaluate(trial, trialSlope);
      if (reached > value) {
        curvature.learn(point, trial, slope, trialSlope);
        System.arraycopy(trial, 0, point, 0, point.length);
        System.arraycopy(trialSlope, 0, slope, 0, point.length);
        value = reached;
        length = 0;
      } else {
        length /= 4;
      }
    }
    unfinished = value - nearEnd > BRISK * point.length;
    if (length != 0) {
      smooth.evaluate(point, slope); // The counts must describe the prices that are kept.
    }
    for (int job = 0; job < point.length && Double.isFinite(value); job++) {
      prices[job] = point[job] * temperature;
    }
    double bound = list.bound(prices);
    return bound - costs.roundingMargin(prices, bound);
  }

  /** Whether the last climb was still rising briskly when its steps ran out. */
  boolean unfinished() {
    return unfinished;
  }

  /** A machine's count in the smoothed choice at the last prices, on average. */
  public double meanCount(int machine) {
    return smooth.meanCount(machine);
  }

  /** The variance of that count. */
  public double countVariance(int machine) {
    return smooth.countVariance(machine);
  }

  private double firstLength() {
    double longest = LONGEST_STEP;
    for (double change : step) {
      longest = Math.max(longest, Math.abs(change));
    }
    return LONGEST_STEP / longest;
  }
}
