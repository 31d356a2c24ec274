package dev.taut.problem.crashing.exact;

import dev.taut.problem.crashing.bound.Mixture;
import dev.taut.problem.crashing.bound.Windows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Chooses where to cut a window in two: at the mean time of an event on which the mixture's columns
 * disagree, preferring events whose splits have raised the bound before.
 */
final class Branching {
  private static final double AGREED = 1e-4;

  /** Keeps the usual gain above 0 before any split has gained. */
  private static final double LEAST_GAIN = 1e-30;

  private static final double ONE_SIDED = 0.05;

  private final int candidates;

  /** After so many tries, an event's past gains stand in for a probe. */
  private final int reliable;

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

    /** Returns one side's windows, not yet propagated. */
    Windows side(Windows whole, boolean later) {
      Windows side = whole.copy();
      if (later) {
        side.raise(event, time + 1);
      } else {
        side.lower(event, time);
      }
      return side;
    }
  }

  /**
   * Probes little unless told to be thorough: among many jobs a probe costs more than a poor split.
   */
  Branching(int events, boolean thorough) {
    gains = new double[2 * events + 1];
    tries = new int[gains.length];
    candidates = thorough ? 16 : 2;
    reliable = thorough ? 8 : 1;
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

  /**
   * Returns a split with two sides that are not empty; none if every event is fixed.
   *
   * @param horizon disagreement before this slot comes first
   * @param probe gives the relaxed optimum of one side, for splits of which too little is known
   */
  Optional<Split> choose(
      Windows windows,
      Mixture mixture,
      int horizon,
      double value,
      ToDoubleBiFunction<Split, Boolean> probe) {
    double usual = (gains[gains.length - 1] + LEAST_GAIN) / (tries[gains.length - 1] + 1);
    List<Split> splits = new ArrayList<>();
    double[] scores = new double[windows.events()];
    for (int event = 0; event < windows.events(); event++) {
      double spread = width(windows, event) > 0 ? mixture.spread(event, horizon) : 0;
      if (spread > AGREED) {
        int time =
            Math.max(
                windows.first(event),
                Math.min(windows.last(event) - 1, (int) mixture.mean(event, horizon)));
        splits.add(new Split(event, time, spread, value));
        scores[event] =
            score(spread * expected(2 * event, usual), spread * expected(2 * event + 1, usual));
      }
    }
    Comparator<Split> byScore = Comparator.comparingDouble(split -> scores[split.event()]);
    splits.sort(byScore.reversed());
    List<Split> best = splits.subList(0, Math.min(candidates, splits.size()));
    for (Split split : best) {
      if (tries[2 * split.event()] < reliable) {
        double earlier = probe.applyAsDouble(split, false);
        double later = probe.applyAsDouble(split, true);
        learn(split, false, earlier);
        learn(split, true, later);
        scores[split.event()] = score(Math.max(0, earlier - value), Math.max(0, later - value));
      }
    }
    return best.stream()
        .max(byScore)
        .or(
            () ->
                horizon < Integer.MAX_VALUE
                    ? choose(windows, mixture, Integer.MAX_VALUE, value, probe)
                    : halveWidest(windows, value));
  }

  /** A split is good if both sides gain, and of some use if one does. */
  private static double score(double earlier, double later) {
    return Math.sqrt(earlier * later) + ONE_SIDED * (earlier + later);
  }

  private static Optional<Split> halveWidest(Windows windows, double value) {
    return IntStream.range(0, windows.events())
        .boxed()
        .max(Comparator.comparingInt(event -> width(windows, event)))
        .filter(event -> width(windows, event) > 0)
        .map(event -> new Split(event, windows.first(event) + width(windows, event) / 2, 0, value));
  }

  private double expected(int side, double usual) {
    return (gains[side] + usual) / (tries[side] + 1);
  }

  private static int width(Windows windows, int event) {
    return windows.last(event) - windows.first(event);
  }
}
