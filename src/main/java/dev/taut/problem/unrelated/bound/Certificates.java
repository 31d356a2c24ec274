package dev.taut.problem.unrelated.bound;

import dev.taut.document.Node;
import dev.taut.problem.unrelated.check.UnrelatedRecheck;
import dev.taut.solver.Context;
import java.util.List;

/** Writes the evidence that {@link UnrelatedRecheck} reads. */
final class Certificates {
  private Certificates() {}

  static void certifyWeights(Context context) {
    context.certify(UnrelatedRecheck.WEIGHTS, Node.object().build());
  }

  static void certifyPrices(Context context, double[] prices) {
    context.certify(UnrelatedRecheck.PRICES, priced(prices));
  }

  static void certifyCases(Context context, List<Node> steps) {
    context.certify(
        UnrelatedRecheck.CASES,
        Node.object().put(UnrelatedRecheck.STEPS, new Node.Arr(steps)).build());
  }

  static Node.Obj priced(double[] prices) {
    return Node.object().put(UnrelatedRecheck.PRICES, prices).build();
  }

  static Node.Obj divided(Split split) {
    return Node.object()
        .put(UnrelatedRecheck.MACHINE, split.machine() + 1)
        .put(UnrelatedRecheck.AT_MOST, split.atMost())
        .build();
  }
}
