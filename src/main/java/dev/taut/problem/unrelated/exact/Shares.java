package dev.taut.problem.unrelated.exact;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Every way to share out the jobs among the machines, the nearest to given counts first. */
final class Shares {
  private final int[] centre;
  private final int[] counts;
  private final Predicate<int[]> visitor;

  private Shares(int[] centre, Predicate<int[]> visitor) {
    this.centre = centre;
    this.visitor = visitor;
    counts = centre.clone();
  }

  /** How many ways there are; infinite beyond a double's range. */
  static double ways(int machines, int jobs) {
    double ways = 1;
    for (int factor = 1; factor <= Math.min(machines - 1, jobs); factor++) {
      ways = ways * (machines + jobs - factor) / factor;
    }
    return Math.rint(ways);
  }

  /**
   * Shows each way once, in a reused array, while the visitor agrees; returns whether it saw all.
   */
  static boolean visit(int[] centre, Predicate<int[]> visitor) {
    Shares shares = new Shares(centre, visitor);
    int farthest = Arrays.stream(centre).sum() - Arrays.stream(centre).min().orElseThrow();
    return IntStream.rangeClosed(0, farthest).allMatch(moved -> shares.remove(0, moved, moved));
  }

  /** Takes {@code left} more jobs off the machines from {@code first} on, in every way. */
  private boolean remove(int first, int left, int moved) {
    if (left == 0) {
      return add(0, moved);
    }
    for (int machine = first; machine < counts.length; machine++) {
      for (int amount = 1; amount <= Math.min(left, centre[machine]); amount++) {
        counts[machine] = centre[machine] - amount;
        if (!remove(machine + 1, left - amount, moved)) {
          return false;
        }
      }
      counts[machine] = centre[machine];
    }
    return true;
  }

  /** Gives {@code left} more jobs to machines that lost none, in every way. */
  private boolean add(int first, int left) {
    if (left == 0) {
      return visitor.test(counts);
    }
    for (int machine = first; machine < counts.length; machine++) {
      if (counts[machine] == centre[machine]) {
        for (int amount = 1; amount <= left; amount++) {
          counts[machine] = centre[machine] + amount;
          if (!add(machine + 1, left - amount)) {
            return false;
          }
        }
        counts[machine] = centre[machine];
      }
    }
    return true;
  }
}
