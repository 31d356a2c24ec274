package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.PricedRow;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * One machine's value at each count, for given prices: the sum over its places of the least cost
 * less price. All n counts would take n³ steps, so only those that may lie within a slack of the
 * best are computed. The others are ruled out by two facts about a place's term: it never falls
 * with the weight or the factor, and it is concave in the weight.
 */
public final class CountProfile {
  private final PlaceCosts costs;
  private final PricedRow row;
  private final int machine;
  private final double[] prices;
  private final double slack;
  private final double weightless;
  private final Map<Integer, Double> values = new TreeMap<>();
  private double least = Double.POSITIVE_INFINITY;
  private int bestCount;

  /**
   * Finds the best count in the range, and every count whose value is less than {@code slack} above
   * it.
   */
  public CountProfile(
      PlaceCosts costs,
      PricedRow row,
      CountRanges ranges,
      int machine,
      double[] prices,
      double slack) {
    this.costs = costs;
    this.row = row;
    this.machine = machine;
    this.prices = prices;
    this.slack = slack;
    weightless = row.loadAt(machine, 0, 0, prices);
    int most = ranges.most(machine);
    double[] below = evaluate(ranges.fewest(machine));
    int count = Math.min(most, Math.max(below.length, costs.jobs() / costs.machines()) + 1);
    while (below.length < most && (below.length == 0 || mayMatterBeyond(below, most))) {
      double[] terms = evaluate(count);
      refine(below, terms);
      below = terms;
      count = Math.min(most, count + count / 2 + 1);
    }
  }

  /** The least value of any count. */
  public double least() {
    return least;
  }

  /** A count that has the least value. */
  public int bestCount() {
    return bestCount;
  }

  /** The value of each computed count, by rising count; it includes all within the slack. */
  public Map<Integer, Double> values() {
    return values;
  }

  private double[] evaluate(int count) {
    double[] terms = new double[count];
    Arrays.setAll(terms, position -> row.load(machine, count, position, prices));
    double value = Arrays.stream(terms).sum();
    values.put(count, value);
    if (value < least) {
      least = value;
      bestCount = count;
    }
    return terms;
  }

  /**
   * With more jobs than these c, the first c places only get heavier, and the place t from the end
   * of the rest weighs at least c · t.
   */
  private boolean mayMatterBeyond(double[] terms, int most) {
    int count = terms.length;
    int further = most - count;
    double bound = Arrays.stream(terms).sum();
    for (int fromEnd = 0; fromEnd < further; fromEnd++) {
      if (bound < least + slack) {
        return true;
      }
      double term =
          row.loadAt(machine, (double) count * fromEnd, costs.lightestFrom(count), prices);
      if (term >= 0 || bound + term * (further - fromEnd) >= least + slack) {
        return false;
      }
      bound += term;
    }
    return bound < least + slack;
  }

  /** Computes the counts strictly between two computed ones that their chords cannot rule out. */
  private void refine(double[] below, double[] above) {
    int first = below.length + 1;
    int last = above.length - 1;
    while (first <= last && chord(below, above, first) >= least + slack) {
      first++;
    }
    while (first < last && chord(below, above, last) >= least + slack) {
      last--;
    }
    if (first <= last) {
      double[] middle = evaluate((first + last + 1) / 2);
      refine(middle, above);
      refine(below, middle);
    }
  }

  /** A position's weight is linear in the count, so its term lies above the chord. */
  private double chord(double[] below, double[] above, int count) {
    row.watch().spend(count);
    double share = (double) (count - below.length) / (above.length - below.length);
    double bound = 0;
    for (int position = 0; position < below.length; position++) {
      bound += below[position] + share * (above[position] - below[position]);
    }
    for (int position = below.length; position < count; position++) {
      double weight = costs.weight(count, position);
      double part = weight == 0 ? 0 : weight / costs.weight(above.length, position);
      bound += weightless + part * (above[position] - weightless);
    }
    return bound;
  }
}
