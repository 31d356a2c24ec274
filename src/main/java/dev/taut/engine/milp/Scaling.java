package dev.taut.engine.milp;

import dev.taut.document.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How far SCIP's proofs about a model can be believed. It takes numbers within 1e-9 of each other
 * as equal, and rows as kept within 1e-7. The limits here stay well inside those at which it gave
 * false bounds on rescaled models with known optima.
 */
final class Scaling {
  private static final double SMALLEST_COEFFICIENT = 1e-5;
  private static final double LARGEST_COEFFICIENT = 1e6;
  private static final double SMALLEST_VALUE = 1e-4;
  private static final double LARGEST_VALUE = 1e7;
  private static final double WIDEST_VALUES = 1e7;
  private static final double WIDEST_COSTS = 1e7;

  /** A limit that is this share of the largest is what rounding left of 0. */
  private static final double RESIDUE = 1e-15;

  /** The share of a bound that is given up for SCIP's rounding. */
  private static final double BOUND_MARGIN = 1e-8;

  /** The share of the objective's terms that is given up too, since they may cancel. */
  private static final double TERM_MARGIN = 1e-10;

  private final LinearModel model;
  private final double[] costs;
  private final DoubleSummaryStatistics costSizes;

  Scaling(LinearModel model) {
    this.model = model;
    costs = model.costs();
    costSizes =
        sizes(
            model.variables().stream()
                .filter(each -> each.lower() < each.upper())
                .mapToDouble(each -> costs[each.index()]),
            0);
  }

  /** Returns the power of two that brings the least cost near 1, unless the greatest forbids it. */
  double objectiveFactor() {
    double least = Math.max(costSizes.getMin(), costSizes.getMax() / WIDEST_COSTS);
    return costSizes.getCount() == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(least));
  }

  /** Returns why neither a bound nor "infeasible" can be believed, and how to rescale. */
  Optional<String> doubt() {
    DoubleSummaryStatistics coefficients =
        sizes(model.rows().stream().map(Row::terms).flatMapToDouble(Scaling::coefficients), 0);
    DoubleSummaryStatistics values = sizes(values(), RESIDUE * sizes(values(), 0).getMax());
    if (values.getMax() > LARGEST_VALUE
        || values.getMin() < SMALLEST_VALUE
        || values.getMax() > WIDEST_VALUES * values.getMin()) {
      return doubt(
          "limits", values, "count time from the first date, in a unit near a job's length");
    }
    if (coefficients.getMax() > LARGEST_COEFFICIENT
        || coefficients.getMin() < SMALLEST_COEFFICIENT) {
      return doubt(
          "coefficients", coefficients, "choose units that bring times and costs nearer 1");
    }
    return costSizes.getMax() > WIDEST_COSTS * costSizes.getMin()
        ? doubt("costs", costSizes, "lower the highest prices, or set the lowest to 0")
        : Optional.empty();
  }

  /** Returns how much to take off a bound that SCIP reports beside this solution. */
  double margin(double bound, Values solution) {
    double terms = 0;
    for (Variable variable : model.variables()) {
      double value = Math.abs(solution.of(variable));
      terms +=
          Math.abs(costs[variable.index()]) * (variable.integer() ? value : Math.max(1, value));
    }
    return BOUND_MARGIN * Math.max(1, Math.abs(bound)) + TERM_MARGIN * terms;
  }

  /** The rows' limits, and the variables' bounds and ranges. */
  private DoubleStream values() {
    return DoubleStream.concat(
        model.rows().stream().mapToDouble(Row::limit),
        model.variables().stream()
            .flatMapToDouble(
                each -> DoubleStream.of(each.lower(), each.upper(), each.upper() - each.lower())));
  }

  private static DoubleStream coefficients(Terms terms) {
    return IntStream.range(0, terms.size()).mapToDouble(terms::coefficient);
  }

  private static DoubleSummaryStatistics sizes(DoubleStream numbers, double above) {
    return numbers
        .map(Math::abs)
        .filter(size -> size > Math.max(0, above) && Double.isFinite(size))
        .summaryStatistics();
  }

  private static Optional<String> doubt(String what, DoubleSummaryStatistics sizes, String fix) {
    return Optional.of(
        String.format(
            "its model's %s run from %s to %s; %s",
            what, Numbers.brief(sizes.getMin()), Numbers.brief(sizes.getMax()), fix));
  }
}
