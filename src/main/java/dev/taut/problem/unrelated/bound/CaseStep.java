package dev.taut.problem.unrelated.bound;

import dev.taut.check.Rejection;
import dev.taut.document.Words;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.Watch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * One step of a proof by cases, written depth first: a split is followed by the proof of its first
 * case, then that of its second.
 */
sealed interface CaseStep {
  /** Divides the current case. */
  record Divide(Split split) implements CaseStep {}

  /** Bounds the current case by prices. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Price(double[] prices) implements CaseStep {}

  /**
   * The least bound of any case.
   *
   * @throws Rejection if the steps do not cover every case exactly
   */
  static double bound(PlaceCosts costs, List<CaseStep> steps) {
    Deque<CountRanges> open = new ArrayDeque<>(List.of(CountRanges.all(costs)));
    double bound = Double.POSITIVE_INFINITY;
    for (CaseStep step : steps) {
      Rejection.unless(!open.isEmpty(), () -> "it has more steps than cases");
      CountRanges ranges = open.pop();
      if (step instanceof Divide divide) {
        open.push(divide.split().upper(ranges));
        open.push(divide.split().lower(ranges));
      } else if (step instanceof Price price && ranges.narrow()) {
        bound =
            Math.min(bound, PriceBound.of(costs, ranges, price.prices(), Watch.endless()).value());
      }
    }
    Rejection.unless(
        open.isEmpty(), () -> "it leaves " + Words.count(open.size(), "case") + " without prices");
    return bound;
  }
}
