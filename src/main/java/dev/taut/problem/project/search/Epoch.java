package dev.taut.problem.project.search;

import dev.taut.solver.Context;

/** One run of a search, from wide to narrow. It ends by its iterations, or with the time limit. */
final class Epoch {
  private static final int ITERATIONS_PER_LOOK = 32;

  /** Time kept back, so that an epoch has cooled before the limit. */
  private static final double SPARE_SHARE = 0.03;

  private final BestList best;
  private final Context context;
  private final long iterations;
  private final double seconds;
  private long done;
  private double timeShare;
  private boolean stopped;

  Epoch(BestList best, long iterations) {
    this.best = best;
    this.iterations = iterations;
    context = best.context;
    seconds = context.secondsLeft();
  }

  /** Counts an iteration, and returns whether the epoch goes on. */
  boolean next() {
    if (done++ % ITERATIONS_PER_LOOK == 0) {
      best.publish();
      timeShare =
          context.countsIterations()
              ? 0
              : (1 - context.secondsLeft() / seconds) / (1 - SPARE_SHARE);
    }
    stopped = stopped || !context.nextIteration();
    return !stopped && progress() < 1;
  }

  /** Returns how much of it is over, from 0 to 1. */
  double progress() {
    return Math.max((double) done / (double) iterations, timeShare);
  }

  /** Returns whether the whole search must end. */
  boolean isStopped() {
    return stopped;
  }
}
