package dev.taut.problem.windows.search;

import dev.taut.problem.windows.timing.Jobs;

/** Takes the job at one position and puts it at another. */
final class Insertion implements OrderChange {
  @Override
  public boolean isPossible(Jobs jobs, int[] order, int from, int to) {
    return from < to
        ? jobs.canPrecede(order[to], order[from])
        : jobs.canPrecede(order[from], order[to]);
  }

  @Override
  public void apply(int[] order, int from, int to) {
    int job = order[from];
    if (from < to) {
      System.arraycopy(order, from + 1, order, from, to - from);
    } else {
      System.arraycopy(order, to, order, to + 1, from - to);
    }
    order[to] = job;
  }
}
