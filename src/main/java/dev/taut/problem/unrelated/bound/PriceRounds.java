package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.PricedRow;
import dev.taut.problem.unrelated.assignment.Watch;
import dev.taut.problem.unrelated.check.CountRanges;
import java.util.stream.IntStream;

/**
 * Looks for the prices with the best bound, in rounds. A round climbs on a working list and then
 * evaluates the result over all counts and jobs; only that counts as a bound. If the two agree the
 * smoothing cools, and if not the list grows.
 */
public final class PriceRounds {
  private static final int STEPS = 60;
  private static final int MOST_ROUNDS = 80;
  private static final int MOST_RETRIES = 12;
  private static final double COOLING = 0.4;

  /** The variance of a count from which on it mixes far-apart values. */
  private static final double FAR_APART = 25;

  private final PlaceCosts costs;
  private final CountRanges ranges;
  private final Watch watch;
  private final Ascent ascent;
  private final WorkingList working;
  private PriceBound best;
  private PriceBound current;
  private int[] counts;
  private double temperature;

  /** How far above a place's cheapest job the list reaches, in units of temperature. */
  private double spread = 20;

  private int retries;
  private int rounds;
  private boolean cold;
  private boolean torn;

  /**
   * Evaluates the first prices.
   *
   * @param counts within the ranges, adding up to the jobs
   * @param objective the best known
   */
  public PriceRounds(
      PlaceCosts costs,
      CountRanges ranges,
      int[] counts,
      double[] prices,
      double objective,
      Watch watch) {
    this.costs = costs;
    this.ranges = ranges;
    this.watch = watch;
    this.counts = counts;
    PricedRow row = new PricedRow(costs, watch);
    ascent = new Ascent(costs, watch);
    working = new WorkingList(costs, row, ranges);
    best = PriceBound.of(costs, ranges, prices, watch);
    current = best;
    temperature = Math.min(0.03 * objective, 3 * (objective - best.value())) / costs.jobs();
    double affordable = Math.max(75_000, 40.0 * costs.jobs());
    for (int halving = 0;
        halving < 3 && row.pairsWithin(spread * temperature, counts, prices) > affordable;
        halving++) {
      temperature /= 2;
    }
  }

  /** The best prices so far. */
  public PriceBound best() {
    return best;
  }

  /** The counts, adding up to the jobs, that the last round leaned to. */
  public int[] counts() {
    return counts;
  }

  /** The last round's ascent. */
  public Ascent ascent() {
    return ascent;
  }

  /** Whether another round may bring the bound noticeably nearer to {@code enough}. */
  public boolean promising(double enough) {
    return !cold && rounds < MOST_ROUNDS && temperature > 0 && best.value() < enough;
  }

  /**
   * Whether the gap comes from mixing far-apart counts. Prices converge slowly then, and branching
   * gains more than further rounds.
   */
  public boolean torn() {
    return torn;
  }

  /** Runs a round, which may end early if the bound reaches {@code enough}. */
  public void round(double enough) {
    rounds++;
    double[] prices = current.prices().clone();
    working.want(current.counts(), 0);
    for (int offset = -1; offset <= 1; offset++) {
      working.want(counts, offset);
    }
    PlaceList list = working.near(prices, spread * temperature);
    double hoped = ascent.climb(list, prices, temperature, enough, STEPS);
    counts = NearestCounts.to(ascent::meanCount, ranges, costs.jobs());
    PriceBound found = PriceBound.of(costs, ranges, prices, watch);
    boolean newCounts = working.want(found.counts(), 0);
    if (found.value() > best.value()) {
      best = found;
    }
    double blur = costs.jobs() * temperature;
    torn =
        blur < enough - hoped
            && IntStream.range(0, counts.length)
                .anyMatch(machine -> ascent.countVariance(machine) > FAR_APART);
    double error = hoped - found.value();
    boolean misled = !(error <= Math.max(0.2 * blur, 0.05 * (enough - hoped)));
    if (!misled || found.value() > current.value()) {
      current = found;
    }
    if (misled && ++retries < MOST_RETRIES) {
      spread *= newCounts ? 1.2 : 2;
    } else if (misled || !ascent.unfinished() || ++retries >= MOST_RETRIES) {
      cold = blur < 0.3 * (enough - best.value()) && !ascent.unfinished();
      temperature *= COOLING;
      retries = 0;
    }
  }
}
