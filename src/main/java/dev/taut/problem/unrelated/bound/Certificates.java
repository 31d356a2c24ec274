package dev.taut.problem.unrelated.bound;

import dev.taut.check.Conclusion;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.Watch;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.List;

/** The three kinds of certificate: how they are written, and what they prove. */
public final class Certificates {
  private static final String WEIGHTS = "weights";
  private static final String PRICES = "prices";
  private static final String CASES = "cases";
  private static final String STEPS = "steps";
  private static final String MACHINE = "machine";
  private static final String AT_MOST = "atMost";

  /** No cost comes near this, and no sum of such prices overflows. */
  private static final double LARGEST_PRICE = 1e200;

  /** Each open case holds a range per machine, so forged steps must not multiply without end. */
  private static final long MOST_RANGES = 50_000_000;

  private Certificates() {}

  static void certifyWeights(Context context) {
    context.certify(WEIGHTS, Node.object().build());
  }

  static void certifyPrices(Context context, double[] prices) {
    context.certify(PRICES, Node.object().put(PRICES, prices).build());
  }

  static void certifyCases(Context context, List<CaseStep> steps) {
    context.certify(CASES, Node.object().put(STEPS, Node.list(steps, Certificates::write)).build());
  }

  /** Recomputes a bound from the instance and evidence that may be forged. */
  public static Conclusion recheck(UnrelatedInstance instance, String kind, Fields evidence) {
    PlaceCosts costs = new PlaceCosts(instance);
    return Conclusion.atLeast(
        switch (kind) {
          case WEIGHTS -> WeightBound.of(costs);
          case PRICES -> PriceBound.of(costs, readPrices(costs, evidence), Watch.endless()).value();
          case CASES -> CaseStep.bound(costs, readSteps(costs, evidence));
          default ->
              throw new Rejection(
                  Words.quote(kind) + " is not a kind of certificate of this problem");
        });
  }

  private static Node write(CaseStep step) {
    ObjBuilder fields = Node.object();
    if (step instanceof CaseStep.Divide divide) {
      fields.put(MACHINE, divide.split().machine() + 1).put(AT_MOST, divide.split().atMost());
    } else if (step instanceof CaseStep.Price price) {
      fields.put(PRICES, price.prices());
    }
    return fields.build();
  }

  private static List<CaseStep> readSteps(PlaceCosts costs, Fields evidence) {
    List<CaseStep> steps = evidence.objects(STEPS, step -> readStep(costs, step));
    Rejection.unless(
        (long) steps.size() * costs.machines() <= MOST_RANGES, () -> "it has too many steps");
    return steps;
  }

  private static CaseStep readStep(PlaceCosts costs, Fields step) {
    if (step.node(MACHINE).isEmpty()) {
      return new CaseStep.Price(readPrices(costs, step));
    }
    int machine = step.whole(MACHINE);
    int atMost = step.whole(AT_MOST);
    Rejection.unless(
        machine >= 1 && machine <= costs.machines() && atMost >= 0 && atMost < costs.jobs(),
        () -> "machine " + machine + " cannot be split at " + atMost + " jobs");
    return new CaseStep.Divide(new Split(machine - 1, atMost));
  }

  private static double[] readPrices(PlaceCosts costs, Fields evidence) {
    double[] prices = evidence.numbers(PRICES);
    Rejection.unless(
        prices.length == costs.jobs(),
        () ->
            "it has "
                + Words.count(prices.length, "price")
                + " for "
                + Words.count(costs.jobs(), "job"));
    Rejection.unless(
        Arrays.stream(prices).allMatch(price -> Math.abs(price) <= LARGEST_PRICE),
        () -> "a price is out of range");
    return prices;
  }
}
