package dev.taut.problem.crashing.bound;

import dev.taut.problem.crashing.check.Forest;
import dev.taut.problem.crashing.check.SlidingMinimum;

/**
 * Trims from the windows the times at which the relaxation already costs too much. A pass from the
 * roots down gives its optimum with any one event held at any one time.
 */
public final class Narrowing {
  private final ForestRelaxation relaxation;
  private final double[][] withEnd;
  private final double[] uptoStart;

  public Narrowing(ForestRelaxation relaxation) {
    this.relaxation = relaxation;
    uptoStart = new double[relaxation.hire.length];
    withEnd = new double[relaxation.startGain.length][uptoStart.length];
  }

  /** Returns windows, not yet propagated, that hold every schedule of these below the cut-off. */
  public Windows narrow(Windows windows, SlotPrices prices, double cutoff) {
    double value = relaxation.solve(windows, prices);
    Windows narrowed = windows.copy();
    for (int job : relaxation.grid.project().graph().order()) {
      relaxation.sweep(windows, job);
      weighStarts(windows, job, value);
      trim(narrowed, Windows.start(job), relaxation.byStart, cutoff);
      weighEnds(windows, job);
      trim(narrowed, Windows.end(job), withEnd[job], cutoff);
    }
    return narrowed;
  }

  private void weighStarts(Windows windows, int job, double value) {
    int parent = relaxation.forest.parent(job);
    boolean root = parent == Forest.ROOT;
    double outside = root ? value - relaxation.from(windows, job, 0) : Double.POSITIVE_INFINITY;
    int parentEnd = root ? 0 : windows.first(Windows.end(parent));
    int lastParentEnd = root ? -1 : windows.last(Windows.end(parent));
    for (int start = windows.first(Windows.start(job));
        start <= windows.last(Windows.start(job));
        start++) {
      for (; parentEnd <= start && parentEnd <= lastParentEnd; parentEnd++) {
        outside =
            Math.min(
                outside, withEnd[parent][parentEnd] - relaxation.from(windows, job, parentEnd));
      }
      relaxation.byStart[start] += outside;
      uptoStart[start] = outside + relaxation.startCost(job, start);
    }
  }

  private void weighEnds(Windows windows, int job) {
    SlidingMinimum cheapest = relaxation.cheapest;
    cheapest.clear();
    int start = windows.first(Windows.start(job));
    int lastStart = windows.last(Windows.start(job));
    for (int end = windows.first(Windows.end(job)); end <= windows.last(Windows.end(job)); end++) {
      for (; start <= end - relaxation.grid.shortest(job) && start <= lastStart; start++) {
        cheapest.add(start, uptoStart[start]);
      }
      withEnd[job][end] =
          cheapest.since(end - relaxation.grid.longest(job)) + relaxation.byEnd[end];
    }
  }

  private static void trim(Windows windows, int event, double[] values, double cutoff) {
    int first = windows.first(event);
    int last = windows.last(event);
    while (first <= last && values[first] >= cutoff) {
      first++;
    }
    while (last > first && values[last] >= cutoff) {
      last--;
    }
    windows.raise(event, first);
    windows.lower(event, last);
  }
}
