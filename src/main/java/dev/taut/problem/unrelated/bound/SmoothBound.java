package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.Watch;
import java.util.Arrays;

/**
 * The price bound over a shortlist with each minimum softened to −t · log Σ exp(−x / t), which
 * makes it smooth and never higher. Prices and values are in units of the temperature t. It only
 * steers the search: no proof uses these numbers.
 *
 * <p>The exponentials are tabulated at base prices, so an evaluation needs one per job, not one per
 * entry.
 */
final class SmoothBound {
  /** A count moves many places at once, so its minimum is softened more. */
  private static final double COUNT_TEMPERATURE = 4;

  private static final double FARTHEST_FROM_BASE = 100;

  /** A count with less than this share of its machine adds nothing to the slope. */
  private static final double NEGLIGIBLE = 1e-6;

  /** Products save logarithms, and are emptied before they can overflow. */
  private static final double LARGEST_PRODUCT = 1e200;

  private final Watch watch;
  private final double[] base;
  private final double[] boost;
  private final double[] meanCount;
  private final double[] countVariance;
  private PlaceList list = new PlaceList();
  private double temperature;
  private double[] appeal = new double[0];
  private double[] placeAppeal = new double[0];
  private double[] baseValue = new double[0];
  private double[] share = new double[0];

  SmoothBound(PlaceCosts costs, Watch watch) {
    this.watch = watch;
    base = new double[costs.jobs()];
    boost = new double[costs.jobs()];
    meanCount = new double[costs.machines()];
    countVariance = new double[costs.machines()];
  }

  /** Turns to a list, in which every machine has an option. */
  void reset(PlaceList list, double temperature) {
    this.list = list;
    this.temperature = temperature;
    appeal = atLeast(appeal, list.entries());
    placeAppeal = atLeast(placeAppeal, list.places());
    baseValue = atLeast(baseValue, list.options());
    share = atLeast(share, list.options());
    Arrays.fill(base, Double.NaN);
  }

  /** The value at these prices. Writes the slope: for each job, 1 less how often it is picked. */
  double evaluate(double[] prices, double[] slope) {
    watch.spend(2L * list.entries() + 4L * list.places() + 40L * prices.length);
    double total = 0;
    for (int job = 0; job < prices.length; job++) {
      if (!(Math.abs(prices[job] - base[job]) < FARTHEST_FROM_BASE)) {
        tabulate(prices);
      }
    }
    for (int job = 0; job < prices.length; job++) {
      boost[job] = Math.exp(prices[job] - base[job]);
      total += prices[job];
      slope[job] = 0;
    }
    int end = 0;
    for (int machine = 0; machine < meanCount.length; machine++) {
      int first = end;
      while (end < list.options() && list.machine(end) == machine) {
        end++;
      }
      total += machineValue(first, end);
      gather(machine, first, end, slope);
    }
    for (int job = 0; job < prices.length; job++) {
      slope[job] = 1 - slope[job] * boost[job];
    }
    return total;
  }

  double meanCount(int machine) {
    return meanCount[machine];
  }

  double countVariance(int machine) {
    return countVariance[machine];
  }

  private void tabulate(double[] prices) {
    watch.spend(12L * list.entries());
    System.arraycopy(prices, 0, base, 0, base.length);
    for (int option = 0; option < list.options(); option++) {
      baseValue[option] = 0;
      for (int place = list.firstPlace(option); place < list.firstPlace(option + 1); place++) {
        double least = Double.POSITIVE_INFINITY;
        for (int entry = list.firstEntry(place); entry < list.firstEntry(place + 1); entry++) {
          appeal[entry] = list.cost(entry) / temperature - base[list.job(entry)];
          least = Math.min(least, appeal[entry]);
        }
        for (int entry = list.firstEntry(place); entry < list.firstEntry(place + 1); entry++) {
          double excess = appeal[entry] - least;
          appeal[entry] = excess > 3 * FARTHEST_FROM_BASE ? 0 : Math.exp(-excess);
        }
        baseValue[option] += least;
      }
    }
  }

  /** The soft minimum of a machine's options; sets the share of each. */
  private double machineValue(int first, int end) {
    double least = Double.POSITIVE_INFINITY;
    for (int option = first; option < end; option++) {
      share[option] = optionValue(option);
      least = Math.min(least, share[option]);
    }
    double sum = 0;
    for (int option = first; option < end; option++) {
      share[option] = Math.exp((least - share[option]) / COUNT_TEMPERATURE);
      sum += share[option];
    }
    for (int option = first; option < end; option++) {
      share[option] /= sum;
    }
    return least - COUNT_TEMPERATURE * Math.log(sum);
  }

  private double optionValue(int option) {
    double value = baseValue[option];
    double product = 1;
    for (int place = list.firstPlace(option); place < list.firstPlace(option + 1); place++) {
      double sum = 0;
      int end = list.firstEntry(place + 1);
      for (int entry = list.firstEntry(place); entry < end; entry++) {
        sum += appeal[entry] * boost[list.job(entry)];
      }
      placeAppeal[place] = sum;
      product *= sum;
      if (product > LARGEST_PRODUCT || product < 1 / LARGEST_PRODUCT) {
        value -= Math.log(product);
        product = 1;
      }
    }
    return value - Math.log(product);
  }

  private void gather(int machine, int first, int end, double[] picked) {
    double mean = 0;
    double square = 0;
    for (int option = first; option < end; option++) {
      mean += share[option] * list.count(option);
      square += share[option] * list.count(option) * list.count(option);
      if (share[option] > NEGLIGIBLE) {
        addPicks(option, picked);
      }
    }
    meanCount[machine] = mean;
    countVariance[machine] = square - mean * mean;
  }

  private void addPicks(int option, double[] picked) {
    for (int place = list.firstPlace(option); place < list.firstPlace(option + 1); place++) {
      double scale = share[option] / placeAppeal[place];
      int end = list.firstEntry(place + 1);
      for (int entry = list.firstEntry(place); entry < end; entry++) {
        picked[list.job(entry)] += scale * appeal[entry];
      }
    }
  }

  private static double[] atLeast(double[] array, int length) {
    return array.length < length ? new double[length + length / 4] : array;
  }
}
