package dev.taut.problem.unrelated.check;

import dev.taut.check.Outward;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One machine's value at each count, for given prices: the sum of its places' terms, each the least
 * cost less price of any job. All n counts would take n³ steps, so only those that may lie within a
 * slack of the best are computed. The others are ruled out by two facts about a term: it never
 * falls with the weight or the factor, and it is concave in the weight.
 */
public final class CountProfile {
  /** One machine's terms. If each is rounded down, so is {@link #least}. */
  public interface Terms {
    double at(double weight, int position);
  }

  private final Places places;
  private final Terms terms;
  private final double slack;
  private final double weightless;
  private final Map<Integer, Double> values = new TreeMap<>();
  private double least = Double.POSITIVE_INFINITY;
  private int bestCount;

  /** Finds the machine's best count, and every count less than {@code slack} above it. */
  public CountProfile(Places places, CountRanges ranges, int machine, Terms terms, double slack) {
    this.places = places;
    this.terms = terms;
    this.slack = slack;
    weightless = terms.at(0, 0);
    int most = ranges.most(machine);
    double[] below = evaluate(ranges.fewest(machine));
    int count = Math.min(most, Math.max(below.length, places.jobs() / places.machines()) + 1);
    while (below.length < most && (below.length == 0 || mayMatterBeyond(below, most))) {
      double[] above = evaluate(count);
      refine(below, above);
      below = above;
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

  /** The sum of the first so many numbers, rounded down. */
  static double sumDown(double[] numbers, int count) {
    double sum = 0;
    for (int at = 0; at < count; at++) {
      sum = Outward.addDown(sum, numbers[at]);
    }
    return sum;
  }

  private double[] evaluate(int count) {
    double[] each = new double[count];
    Arrays.setAll(each, position -> terms.at(places.weight(count, position), position));
    double value = sumDown(each, count);
    values.put(count, value);
    if (value < least) {
      least = value;
      bestCount = count;
    }
    return each;
  }

  private boolean mayMatter(double bound) {
    return !(bound >= least + slack);
  }

  /**
   * With more jobs than these c, the first c places only get heavier, and the place t from the end
   * of the rest weighs at least c · t.
   */
  private boolean mayMatterBeyond(double[] known, int most) {
    int count = known.length;
    int further = most - count;
    double bound = sumDown(known, count);
    for (int fromEnd = 0; fromEnd < further && !mayMatter(bound); fromEnd++) {
      double term = terms.at((double) count * fromEnd, places.lightestFrom(count));
      if (term >= 0
          || !mayMatter(Outward.addDown(bound, Outward.timesDown(term, further - fromEnd)))) {
        return false;
      }
      bound = Outward.addDown(bound, term);
    }
    return mayMatter(bound);
  }

  /** Computes the counts strictly between two computed ones that their chords cannot rule out. */
  private void refine(double[] below, double[] above) {
    int[] open = notRuledOut(below, above);
    if (open.length > 0) {
      double[] middle = evaluate((open[0] + open[open.length - 1] + 1) / 2);
      refine(middle, above);
      refine(below, middle);
    }
  }

  /**
   * A position's weight is linear in the count, so its term lies above a chord: from the lower
   * count if that has the position, and otherwise from the count at which it would weigh 0.
   */
  private int[] notRuledOut(double[] below, double[] above) {
    IntStream.Builder open = IntStream.builder();
    double bound = sumDown(below, below.length);
    double slope = slope(bound, sumDown(above, below.length), above.length - below.length);
    for (int count = below.length + 1; count < above.length; count++) {
      double before = places.before(count - 1);
      double own = slope(weightless, above[count - 1], above.length - before);
      double newcomer = Outward.addDown(weightless, Outward.timesDown(own, count - before));
      bound = Outward.addDown(bound, Outward.addDown(slope, newcomer));
      slope = Outward.addDown(slope, own);
      if (mayMatter(bound)) {
        open.add(count);
      }
    }
    return open.build().toArray();
  }

  private static double slope(double from, double to, double steps) {
    return Outward.overDown(Outward.addDown(to, -from), steps);
  }
}
