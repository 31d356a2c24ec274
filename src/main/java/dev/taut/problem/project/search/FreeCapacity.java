package dev.taut.problem.project.search;

/** What is free of each resource from time 0 on, as jobs are placed. Lengths are above 0. */
sealed interface FreeCapacity permits FreeByTick, FreeByEvent {
  /** Returns the faster kind for this project. */
  static FreeCapacity of(SearchSpace space) {
    return FreeByTick.suits(space) ? new FreeByTick(space.uses) : new FreeByEvent(space.uses);
  }

  void clear();

  /** Returns the first start, no sooner than {@code from}, at which the job fits. */
  long firstFit(int job, int mode, long from, long length);

  /** Reserves the place that {@link #firstFit} has just returned. */
  void reserve(int job, int mode, long start, long length);
}
