package dev.taut.problem.unrelated.check;

import dev.taut.check.Outward;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Words;
import dev.taut.problem.unrelated.UnrelatedInstance;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** What each kind of certificate proves, rounded down. models/unrelated.md has the arguments. */
public final class UnrelatedRecheck {
  public static final String WEIGHTS = "weights";
  public static final String PRICES = "prices";
  public static final String CASES = "cases";
  public static final String STEPS = "steps";
  public static final String MACHINE = "machine";
  public static final String AT_MOST = "atMost";

  /** No cost comes near this, and no sum of such prices overflows. */
  private static final double LARGEST_PRICE = 1e200;

  /** Each open case holds a range per machine, so forged steps must not multiply without end. */
  private static final long MOST_RANGES = 50_000_000;

  private final Places places;
  private final CostFloors[] floors;
  private final double[] row;

  private UnrelatedRecheck(UnrelatedInstance instance) {
    places = new Places(instance);
    floors = new CostFloors[places.machines()];
    Arrays.setAll(
        floors,
        at -> places.twin(at) < 0 ? CostFloors.of(instance, places, at) : floors[places.twin(at)]);
    row = new double[places.jobs()];
  }

  static double bound(UnrelatedInstance instance, String kind, Fields evidence) {
    UnrelatedRecheck recheck = new UnrelatedRecheck(instance);
    return switch (kind) {
      case WEIGHTS -> recheck.byWeights();
      case PRICES -> recheck.byPrices(CountRanges.all(recheck.places), recheck.prices(evidence));
      case CASES -> recheck.byCases(evidence);
      default ->
          throw new Rejection(Words.quote(kind) + " is not a kind of certificate of this problem");
    };
  }

  /** Each job's cost lies above its chord, and the steepest chords take the lightest weights. */
  private double byWeights() {
    int jobs = places.jobs();
    double heaviest = Math.max(1, leastWeight(jobs - 1));
    double[] base = cheapestAt(0);
    double[] rise = cheapestAt(heaviest);
    Arrays.setAll(rise, job -> Math.max(0, Outward.addDown(rise[job], -base[job])));
    Arrays.sort(rise);
    Arrays.setAll(rise, at -> Outward.timesDown(rise[at], leastWeight(jobs - 1 - at)));
    return Outward.addDown(
        CountProfile.sumDown(base, jobs),
        Outward.overDown(CountProfile.sumDown(rise, jobs), heaviest));
  }

  /** The least weight that the place of this rank, from 0, can have in any schedule. */
  private double leastWeight(int rank) {
    double onItsMachine = Math.floorDiv(rank, places.machines());
    return Math.floor(onItsMachine * onItsMachine / 4);
  }

  /** Each job's cost at this weight, on its best machine and with the least factor. */
  private double[] cheapestAt(double weight) {
    double[] cheapest = new double[row.length];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    for (int machine = 0; machine < floors.length; machine++) {
      if (places.twin(machine) < 0) {
        floors[machine].fill(weight, places.lightestFrom(0), row);
        Arrays.setAll(cheapest, job -> Math.min(cheapest[job], row[job]));
      }
    }
    return cheapest;
  }

  /** Each machine takes whichever count it likes, and each place whichever job. */
  private double byPrices(CountRanges ranges, double[] prices) {
    double[] least = new double[floors.length];
    Arrays.setAll(
        least,
        machine ->
            ranges.repeatsTwin(machine)
                ? least[places.twin(machine)]
                : leastValue(ranges, machine, prices));
    return Outward.addDown(
        CountProfile.sumDown(prices, prices.length), CountProfile.sumDown(least, least.length));
  }

  private double leastValue(CountRanges ranges, int machine, double[] prices) {
    CountProfile.Terms terms =
        (weight, position) -> {
          floors[machine].fill(weight, position, row);
          double least = Double.POSITIVE_INFINITY;
          for (int job = 0; job < row.length; job++) {
            // A difference that rounds to more than the least is truly no less.
            if (!(row[job] - prices[job] > least)) {
              least = Math.min(least, Outward.addDown(row[job], -prices[job]));
            }
          }
          return least;
        };
    return new CountProfile(places, ranges, machine, terms, 0).least();
  }

  /** A split is followed by the steps of its first case, then those of its second. */
  private double byCases(Fields evidence) {
    List<Step> steps = evidence.objects(STEPS, this::step);
    Rejection.unless(
        (long) steps.size() * floors.length <= MOST_RANGES, () -> "it has too many steps");
    Deque<CountRanges> open = new ArrayDeque<>(List.of(CountRanges.all(places)));
    double bound = Double.POSITIVE_INFINITY;
    for (Step step : steps) {
      Rejection.unless(!open.isEmpty(), () -> "it has more steps than cases");
      CountRanges ranges = open.pop();
      if (step.prices().length == 0) {
        open.push(ranges.above(step.machine(), step.atMost()));
        open.push(ranges.upTo(step.machine(), step.atMost()));
      } else if (ranges.narrow()) {
        bound = Math.min(bound, byPrices(ranges, step.prices()));
      }
    }
    Rejection.unless(
        open.isEmpty(), () -> "it leaves " + Words.count(open.size(), "case") + " without prices");
    return bound;
  }

  /** A case's prices or, with none, a split. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  private record Step(int machine, int atMost, double[] prices) {}

  private Step step(Fields step) {
    if (step.node(MACHINE).isEmpty()) {
      return new Step(0, 0, prices(step));
    }
    int machine = step.whole(MACHINE);
    int atMost = step.whole(AT_MOST);
    Rejection.unless(
        machine >= 1 && machine <= floors.length && atMost >= 0 && atMost < row.length,
        () -> "machine " + machine + " cannot be split at " + atMost + " jobs");
    return new Step(machine - 1, atMost, new double[0]);
  }

  private double[] prices(Fields evidence) {
    double[] prices = evidence.numbers(PRICES);
    Rejection.unless(
        prices.length == row.length,
        () ->
            "it has "
                + Words.count(prices.length, "price")
                + " for "
                + Words.count(row.length, "job"));
    Rejection.unless(
        Arrays.stream(prices).allMatch(price -> Math.abs(price) <= LARGEST_PRICE),
        () -> "a price is out of range");
    return prices;
  }
}
