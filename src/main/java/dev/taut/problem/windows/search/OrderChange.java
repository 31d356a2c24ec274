package dev.taut.problem.windows.search;

import dev.taut.problem.windows.timing.Jobs;

/** A change to an order that involves two positions. Applied the other way round, it is undone. */
interface OrderChange {
  /** Returns whether the windows let the jobs concerned pass each other. */
  boolean isPossible(Jobs jobs, int[] order, int from, int to);

  void apply(int[] order, int from, int to);
}
