package dev.taut.engine.milp;

import java.util.stream.IntStream;

/** Whether a model's numbers lie where a floating-point solver's proofs can be believed. */
final class Scaling {
  private static final double SMALLEST_COEFFICIENT = 1e-5;
  private static final double LARGEST_COEFFICIENT = 1e6;
  private static final double LARGEST_VALUE = 1e7;
  private static final double LARGEST_COST = 1e9;

  private Scaling() {}

  static boolean isSound(LinearModel model) {
    return model.variables().stream()
            .allMatch(each -> isModest(each.lower()) && isModest(each.upper()))
        && model.rows().stream()
            .allMatch(
                row ->
                    isModest(row.limit())
                        && isWithin(row.terms(), SMALLEST_COEFFICIENT, LARGEST_COEFFICIENT))
        && isWithin(model.objective(), 0, LARGEST_COST);
  }

  private static boolean isModest(double value) {
    return Double.isInfinite(value) || Math.abs(value) <= LARGEST_VALUE;
  }

  private static boolean isWithin(Terms terms, double smallest, double largest) {
    return IntStream.range(0, terms.size())
        .mapToDouble(term -> Math.abs(terms.coefficient(term)))
        .allMatch(size -> size >= smallest && size <= largest);
  }
}
