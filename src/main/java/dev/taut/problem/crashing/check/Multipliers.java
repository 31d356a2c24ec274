package dev.taut.problem.crashing.check;

import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.util.Arrays;

/** Reads a certificate's prices. Any price of 0 or more proves a bound, so rounding is harmless. */
final class Multipliers {
  /** No sum of such prices overflows. */
  private static final double HIGHEST = 1e100;

  private Multipliers() {}

  /** Checks a price per unit of time, and returns it per step of this length. */
  static double perStep(double price, double step) {
    Rejection.unless(
        price >= 0 && price <= HIGHEST,
        () -> "the price " + Numbers.exact(price) + " is out of range");
    return price * step;
  }

  /** Returns each link's price per step. */
  static double[] ofLinks(Graph graph, Fields evidence, double step) {
    double[] prices = evidence.numbers("linkPrices");
    Rejection.unless(
        prices.length == 0 || prices.length == graph.links(),
        () ->
            "there are "
                + prices.length
                + " link prices for "
                + Words.count(graph.links(), "link"));
    return Arrays.stream(Arrays.copyOf(prices, graph.links()))
        .map(price -> perStep(price, step))
        .toArray();
  }

  /** Returns a machine's price in each slot of this length. */
  static double[] ofSlots(int slots, Fields evidence, double step) {
    int[] changes = evidence.wholes("fromSlot");
    double[] levels = evidence.numbers("machinePrices");
    Rejection.unless(
        changes.length == levels.length, () -> "fromSlot and machinePrices differ in length");
    double[] prices = new double[slots];
    for (int at = 0; at < changes.length; at++) {
      int until = at + 1 < changes.length ? changes[at + 1] : slots;
      Rejection.unless(
          0 <= changes[at] && changes[at] < until && until <= slots,
          () -> "fromSlot must rise, within the slots");
      Arrays.fill(prices, changes[at], until, perStep(levels[at], step));
    }
    return prices;
  }
}
