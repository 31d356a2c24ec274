package dev.taut.problem.crashing.bound;

import dev.taut.document.Node;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.FlowBound;
import java.util.Arrays;

/**
 * The evidence for a {@link FlowBound}: a price per tick on machine time, and on all links or none.
 */
final class FlowPrices {
  final double machineTime;
  final double[] links;

  FlowPrices(double machineTime, double[] links) {
    this.machineTime = machineTime;
    this.links = links;
  }

  Node.Obj evidence(Activities project) {
    return Node.object()
        .put("machinePrice", machineTime / project.tick())
        .put("linkPrices", perUnit(links, project.tick()))
        .build();
  }

  /** Returns prices per step as prices per unit of time, or none if all are 0. */
  static double[] perUnit(double[] prices, double step) {
    return Arrays.stream(prices).allMatch(price -> price == 0)
        ? new double[0]
        : Arrays.stream(prices).map(price -> price / step).toArray();
  }
}
