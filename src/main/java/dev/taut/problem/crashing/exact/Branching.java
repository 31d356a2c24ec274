package dev.taut.problem.crashing.exact;

import dev.taut.problem.crashing.bound.Mixture;
import dev.taut.problem.crashing.bound.Windows;
import java.util.Optional;

/**
 * Chooses where to cut a window in two: at the mean time of an event on which the mixture's columns
 * disagree, preferring events whose splits have raised the bound before.
 */
final class Branching {
  private static final double AGREED = 1e-4;

  // By event and side; the last entry sums all of them.
  private final double[] gains;
  private final int[] tries;

  /**
   * One side holds the event at {@code time} or earlier, the other after it.
   *
   * @param spread how far the event lay from its mean, or 0 if there is nothing to learn
   * @param value the parent's relaxed optimum
   */
  record Split(int event, int time, double spread, double value) {
    static final Split NONE = new Split(0, 0, 0, 0);
  }

  Branching(int events) {
    gains = new double[2 * events + 1];
    tries = new int[gains.length];
  }

  /** Notes the relaxed optimum of one side of a split. */
  void learn(Split split, boolean later, double value) {
    if (split.spread() > 0) {
      double gain = Math.max(0, value - split.value()) / split.spread();
      for (int at : new int[] {2 * split.event() + (later ? 1 : 0), gains.length - 1}) {
        gains[at] += gain;
        tries[at]++;
      }
    }
  }

  /** Returns a split with two sides that are not empty; none if every event is fixed. */
  Optional<Split> choose(Windows windows, Mixture mixture, double value) {
    double usual = (gains[gains.length - 1] + 1e-30) / (tries[gains.length - 1] + 1);
    Split best = null;
    double bestScore = -1;
    int widest = 0;
    for (int event = 0; event < windows.events(); event++) {
      widest = width(windows, event) > width(windows, widest) ? event : widest;
      double spread = mixture.spread(event);
      double score =
          spread * Math.sqrt(expected(2 * event, usual) * expected(2 * event + 1, usual));
      if (spread > AGREED && width(windows, event) > 0 && score > bestScore) {
        bestScore = score;
        int time =
            Math.max(
                windows.first(event), Math.min(windows.last(event) - 1, (int) mixture.mean(event)));
        best = new Split(event, time, spread, value);
      }
    }
    if (best == null && width(windows, widest) > 0) {
      best = new Split(widest, windows.first(widest) + width(windows, widest) / 2, 0, value);
    }
    return Optional.ofNullable(best);
  }

  private double expected(int side, double usual) {
    return (gains[side] + usual) / (tries[side] + 1);
  }

  private static int width(Windows windows, int event) {
    return windows.last(event) - windows.first(event);
  }
}
