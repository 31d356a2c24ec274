package dev.taut.problem.crashing.plan;

import java.util.Arrays;

/** Sorts jobs by a number each, with no boxing. */
public final class Ranking {
  private Ranking() {}

  /** Returns the jobs by rising key; those with equal keys keep their order. */
  public static int[] sort(int[] jobs, double[] keys) {
    double[] sorted = new double[jobs.length];
    Arrays.setAll(sorted, at -> keys[jobs[at]] + 0.0);
    Arrays.sort(sorted);
    // Equal keys find the same index, so that the place in the list decides between them.
    long[] packed = new long[jobs.length];
    Arrays.setAll(
        packed, at -> (long) Arrays.binarySearch(sorted, keys[jobs[at]] + 0.0) << 32 | at);
    Arrays.sort(packed);
    int[] ranked = new int[jobs.length];
    Arrays.setAll(ranked, at -> jobs[(int) packed[at]]);
    return ranked;
  }
}
