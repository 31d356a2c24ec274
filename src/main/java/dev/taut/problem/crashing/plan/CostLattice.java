package dev.taut.problem.crashing.plan;

import dev.taut.problem.crashing.check.Activities;

/**
 * The values that an optimum can have. With whole ticks there is an optimum on whole ticks, so
 * where all prices are multiples of one amount, its cost above the fixed one is a whole number of
 * steps.
 */
public final class CostLattice {
  /** Costs that differ by less than this share may differ by rounding alone. */
  public static final double NOISE = 1e-9;

  /** With more steps than this, rounding errors could be mistaken for one. */
  private static final double MOST_STEPS = 1e9;

  /** A cost within this share of a step counts as on it. */
  private static final double ON_STEP = 1e-4;

  private final double origin;
  private final double step;

  public CostLattice(Activities project) {
    origin = project.fixedCost();
    double exact = project.costStep().doubleValue();
    step = project.cost(project.shortest()) < MOST_STEPS * exact ? exact : 0;
  }

  /** Raises a lower bound to the next value that an optimum can have. */
  public double roundUp(double bound) {
    return step == 0 ? bound : origin + step * Math.ceil((bound - origin) / step - ON_STEP);
  }

  /** Returns a level, at most the cost, such that no optimum lies between it and the cost. */
  public double below(double cost) {
    return step == 0 ? cost : Math.min(cost, roundUp(cost) - step * (1 - 10 * ON_STEP));
  }
}
