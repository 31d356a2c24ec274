package dev.taut.problem.windows.search;

import dev.taut.problem.windows.timing.Jobs;

/** Swaps two jobs that are not neighbours; for neighbours, an insertion does the same. */
final class Exchange implements OrderChange {
  @Override
  public boolean isPossible(Jobs jobs, int[] order, int from, int to) {
    return from + 1 < to
        && jobs.canPrecede(order[to], order[from])
        && jobs.canPrecede(order[to - 1], order[from])
        && jobs.canPrecede(order[to], order[from + 1]);
  }

  @Override
  public void apply(int[] order, int from, int to) {
    int job = order[from];
    order[from] = order[to];
    order[to] = job;
  }
}
