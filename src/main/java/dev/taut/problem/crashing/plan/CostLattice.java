package dev.taut.problem.crashing.plan;

import dev.taut.scheduling.TimeGrid;
import java.util.stream.IntStream;

/**
 * The values that an optimum can have. With whole ticks there is an optimum on whole ticks, so
 * where all prices are multiples of one amount, its cost above the fixed one is a whole number of
 * steps.
 */
public final class CostLattice {
  /** With more steps than this, rounding errors could be mistaken for one. */
  private static final double MOST_STEPS = 1e9;

  /** A cost within this share of a step counts as on it. */
  private static final double NOISE = 1e-4;

  private final double origin;
  private final double step;

  public CostLattice(Activities project) {
    origin = project.fixedCost();
    double amount = amount(project) * project.tick();
    step = project.isWhole() && project.cost(project.shortest()) < MOST_STEPS * amount ? amount : 0;
  }

  /**
   * Returns the greatest decimal that divides the price of every job that can be shortened, or 0.
   */
  public static double amount(Activities project) {
    double[] prices =
        IntStream.range(0, project.jobs())
            .filter(job -> project.prices()[job] > 0)
            .mapToDouble(job -> project.instance().jobs().get(job).price())
            .toArray();
    return TimeGrid.of(prices).map(amounts -> amounts.time(1)).orElse(0.0);
  }

  /** Raises a lower bound to the next value that an optimum can have. */
  public double roundUp(double bound) {
    return step == 0 ? bound : origin + step * Math.ceil((bound - origin) / step - NOISE);
  }

  /** Returns a level, at most the cost, such that no optimum lies between it and the cost. */
  public double below(double cost) {
    return step == 0 ? cost : Math.min(cost, roundUp(cost) - step * (1 - 10 * NOISE));
  }
}
