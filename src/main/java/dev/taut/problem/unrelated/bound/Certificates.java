package dev.taut.problem.unrelated.bound;

import dev.taut.core.Context;
import dev.taut.core.Proven;
import dev.taut.core.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.Watch;
import java.util.Arrays;

/** The two kinds of certificate: how they are written, and what they prove. */
public final class Certificates {
  private static final String WEIGHTS = "weights";
  private static final String PRICES = "prices";

  /** No cost comes near this, and no sum of such prices overflows. */
  private static final double LARGEST_PRICE = 1e200;

  private Certificates() {}

  static void certifyWeights(Context context) {
    context.certify(WEIGHTS, Node.object().build());
  }

  static void certifyPrices(Context context, double[] prices) {
    if (areSound(prices)) {
      context.certify(PRICES, Node.object().put(PRICES, prices).build());
    }
  }

  /** Recomputes a bound from the instance and evidence that may be forged. */
  public static Proven recheck(UnrelatedInstance instance, String kind, Fields evidence) {
    if (kind.equals(WEIGHTS)) {
      return Proven.atLeast(WeightBound.of(new PlaceCosts(instance)));
    }
    Rejection.unless(
        kind.equals(PRICES),
        () -> Words.quote(kind) + " is not a kind of certificate of this problem");
    double[] prices = evidence.numbers(PRICES);
    Rejection.unless(
        prices.length == instance.jobCount(),
        () ->
            "it has "
                + Words.count(prices.length, "price")
                + " for "
                + Words.count(instance.jobCount(), "job"));
    Rejection.unless(areSound(prices), () -> "a price is out of range");
    return Proven.atLeast(PriceBound.of(new PlaceCosts(instance), prices, Watch.endless()).value());
  }

  private static boolean areSound(double[] prices) {
    return Arrays.stream(prices).allMatch(price -> Math.abs(price) <= LARGEST_PRICE);
  }
}
