package dev.taut.problem.crashing.bound;

import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.problem.crashing.plan.Activities;
import java.util.Arrays;

/** Prices as certificates hold them: per unit of the instance's time. */
final class PriceFields {
  /** No sum of such prices overflows. */
  private static final double HIGHEST_PRICE = 1e100;

  private PriceFields() {}

  /** Checks a price, and returns it per step of this length. */
  static double price(double perUnit, double step) {
    Rejection.unless(
        perUnit >= 0 && perUnit <= HIGHEST_PRICE,
        () -> "the price " + Numbers.exact(perUnit) + " is out of range");
    return perUnit * step;
  }

  /** Reads a price for every link, or none at all. */
  static double[] linkPrices(Activities project, Fields evidence, double step) {
    double[] prices = evidence.numbers("linkPrices");
    Rejection.unless(
        prices.length == 0 || prices.length == project.graph().links(),
        () ->
            "there are "
                + prices.length
                + " link prices for "
                + Words.count(project.graph().links(), "link"));
    return Arrays.stream(prices).map(price -> price(price, step)).toArray();
  }

  /** Returns the prices per unit of time, or none if all are 0. */
  static double[] perUnit(double[] prices, double step) {
    return Arrays.stream(prices).allMatch(price -> price == 0)
        ? new double[0]
        : Arrays.stream(prices).map(price -> price / step).toArray();
  }
}
