package dev.taut.problem.crashing.exact;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;

/** The open subproblems: lowest bound first while memory lasts, then depth first. */
final class Frontier {
  private static final long MOST_BYTES = 200_000_000;

  private final Queue<Subproblem> byBound =
      new PriorityQueue<>(Comparator.comparingDouble(Subproblem::bound));
  private final Deque<Subproblem> dive = new ArrayDeque<>();
  private final long room;

  Frontier(int jobs) {
    this.room = MOST_BYTES / (2_000 + 200L * jobs);
  }

  void add(Subproblem subproblem) {
    if (dive.isEmpty() && byBound.size() < room) {
      byBound.add(subproblem);
    } else {
      dive.push(subproblem);
    }
  }

  boolean isEmpty() {
    return byBound.isEmpty() && dive.isEmpty();
  }

  Subproblem remove() {
    return dive.isEmpty() ? byBound.remove() : dive.pop();
  }

  /**
   * Returns the lowest bound of all. Bounds rise along a dive, so its oldest entry has the lowest.
   */
  double bound() {
    return Math.min(
        byBound.isEmpty() ? Double.POSITIVE_INFINITY : byBound.element().bound(),
        dive.isEmpty() ? Double.POSITIVE_INFINITY : dive.getLast().bound());
  }
}
