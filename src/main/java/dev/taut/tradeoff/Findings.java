package dev.taut.tradeoff;

import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.check.Gap;
import dev.taut.check.Solution;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;

/**
 * All that the solves have found, shared along the axis: a schedule holds at every higher value,
 * and a bound at every lower one. So neither rises with the value.
 */
final class Findings {
  private record Found(Solution schedule, double objective) {}

  private final Gap gap;
  private final TreeMap<Double, Found> schedules = new TreeMap<>();
  private final TreeMap<Double, Double> bounds = new TreeMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private double infeasibleUpTo = Double.NEGATIVE_INFINITY;

  Findings(Gap gap) {
    this.gap = gap;
  }

  void add(double value, Result result) {
    warnings.addAll(result.warnings());
    if (result.status() == Status.INFEASIBLE) {
      infeasibleUpTo = Math.max(infeasibleUpTo, value);
    }
    double objective = result.objective().orElse(Double.POSITIVE_INFINITY);
    if (objective < objective(value)) {
      // Large schedules are kept only where they are the best there is.
      schedules.tailMap(value).values().removeIf(found -> found.objective() >= objective);
      schedules.put(value, new Found(Solution.in(result).orElseThrow(), objective));
    }
    result.bound().ifPresent(bound -> bounds.merge(value, bound, Math::max));
    if (bounds
        .entrySet()
        .removeIf(claim -> gap.refutes(objective(claim.getKey()), claim.getValue()))) {
      warnings.add(
          "a bound was dropped, since a schedule from another point of the curve beats it");
    }
  }

  Optional<Solution> schedule(double value) {
    return best(value).map(Found::schedule);
  }

  double bound(double value) {
    double best = bounds.tailMap(value).values().stream().reduce(0.0, Math::max);
    return Math.min(best, objective(value));
  }

  /** Returns the lowest value that has a schedule. */
  OptionalDouble lowestMet() {
    return schedules.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(schedules.firstKey());
  }

  Curve.Point point(double value) {
    double objective = objective(value);
    double bound = bound(value);
    if (Double.isInfinite(objective)) {
      return new Curve.Point(
          value,
          value <= infeasibleUpTo ? Status.INFEASIBLE : Status.UNKNOWN,
          OptionalDouble.empty(),
          bound);
    }
    Status status = gap.isClosed(objective, bound) ? Status.OPTIMAL : Status.FEASIBLE;
    return new Curve.Point(value, status, OptionalDouble.of(objective), bound);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private double objective(double value) {
    return best(value).map(Found::objective).orElse(Double.POSITIVE_INFINITY);
  }

  private Optional<Found> best(double value) {
    return Optional.ofNullable(schedules.floorEntry(value)).map(Map.Entry::getValue);
  }
}
