package dev.taut.problem.unrelated.exact;

import dev.taut.problem.unrelated.bound.PlaceList;
import dev.taut.problem.unrelated.check.CountRanges;
import org.jspecify.annotations.Nullable;

/**
 * The schedules whose counts lie in given ranges and that beat the best known.
 *
 * @param ranges the branch's own, narrowed while it is expanded
 * @param start where the ascent starts; shared with other branches
 * @param bound on all of the schedules
 */
record Branch(CountRanges ranges, Start start, double bound) {
  /**
   * What a branch hands to its children; never changed.
   *
   * @param prices one per job
   * @param counts the counts that the prices lean to
   * @param candidates a list that all of the schedules keep to, or null if it would be too long
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Start(double[] prices, int[] counts, @Nullable PlaceList candidates) {}
}
