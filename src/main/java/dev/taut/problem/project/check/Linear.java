package dev.taut.problem.project.check;

import dev.taut.check.Decimals;
import dev.taut.model.Quantity;
import dev.taut.model.Rule;
import dev.taut.model.Term;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One side of a comparison, exactly: a sum that is at most a limit. Times are in ticks, and costs
 * as written.
 *
 * @param factors the factor of each quantity, none of them 0
 * @param limit the most that the sum may be
 */
record Linear(Map<Measure, BigDecimal> factors, BigDecimal limit) {
  /** A quantity by its job's number, which is -1 for the makespan. */
  record Measure(Quantity.Kind kind, int job) {
    boolean isInTicks() {
      return kind != Quantity.Kind.COST && kind != Quantity.Kind.MODE;
    }
  }

  /** Returns a rule's alternatives, each as one sum or, for an equality, as two that both hold. */
  static List<List<Linear>> of(Rule rule, Map<String, Integer> index, BigDecimal step) {
    return rule.alternatives().stream()
        .map(
            each ->
                switch (each.relation()) {
                  case AT_MOST -> List.of(atMost(each.left(), each.right(), index, step));
                  case AT_LEAST -> List.of(atMost(each.right(), each.left(), index, step));
                  case EQUAL ->
                      List.of(
                          atMost(each.left(), each.right(), index, step),
                          atMost(each.right(), each.left(), index, step));
                })
        .toList();
  }

  private static Linear atMost(Term less, Term more, Map<String, Integer> index, BigDecimal step) {
    Map<Measure, BigDecimal> factors = new LinkedHashMap<>();
    List<BigDecimal> numbers = new ArrayList<>();
    less.minus(more)
        .read(
            new Term.Reader() {
              @Override
              public void unknown(double factor, Term.Unknown unknown) {
                Quantity quantity = (Quantity) unknown;
                boolean whole = quantity.kind() == Quantity.Kind.MAKESPAN;
                Measure measure =
                    new Measure(
                        quantity.kind(),
                        whole ? -1 : Objects.requireNonNull(index.get(quantity.job())));
                factors.merge(
                    measure,
                    Decimals.of(factor).multiply(measure.isInTicks() ? step : BigDecimal.ONE),
                    BigDecimal::add);
              }

              @Override
              public void number(double value) {
                numbers.add(Decimals.of(value));
              }
            });
    factors.values().removeIf(factor -> factor.signum() == 0);
    return new Linear(factors, numbers.stream().reduce(BigDecimal.ZERO, BigDecimal::subtract));
  }
}
