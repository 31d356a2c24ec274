package dev.taut.problem.project.check;

import dev.taut.check.Decimals;
import dev.taut.document.Faults;
import dev.taut.document.Place;
import dev.taut.model.Quantity;
import dev.taut.model.Rule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A rule in whole numbers: at least one alternative holds.
 *
 * @param rule the rule as the user gave it
 * @param alternatives each is one inequality or, for an equality, two that both hold
 * @param isOffTheSteps whether it compares times with a number that lies between two steps
 */
public record Clause(Rule rule, List<List<Inequality>> alternatives, boolean isOffTheSteps) {
  /** Within the horizon no sum, whole or in part, is larger in size. */
  private static final BigDecimal MOST = BigDecimal.valueOf(1L << 60);

  /**
   * Σ factor · quantity ≤ limit. Times are in ticks, costs in the unit of {@link Costs}, and modes
   * count from 1, as in a rule's text. No quantity comes twice, and the makespan's job is -1.
   */
  public record Inequality(Quantity.Kind[] kinds, int[] jobs, long[] factors, long limit) {}

  static List<Clause> of(
      List<Rule> rules, List<List<List<Linear>>> exact, Costs costs, long horizon) {
    List<Clause> clauses = new ArrayList<>();
    for (int at = 0; at < rules.size(); at++) {
      Place place = Place.top("rules").item(at);
      clauses.add(
          new Clause(
              rules.get(at),
              exact.get(at).stream()
                  .map(
                      sides ->
                          sides.stream().map(side -> whole(side, costs, horizon, place)).toList())
                  .toList(),
              exact.get(at).stream().flatMap(List::stream).anyMatch(Clause::isOffTheSteps)));
    }
    return List.copyOf(clauses);
  }

  private static boolean isOffTheSteps(Linear sum) {
    return !sum.factors().isEmpty()
        && sum.factors().keySet().stream().allMatch(Linear.Measure::isInTicks)
        && sum.limit().remainder(divisor(sum.factors().values())).signum() != 0;
  }

  /** Divides by the factors' greatest divisor. The sum is then whole, so its limit rounds down. */
  private static Inequality whole(Linear sum, Costs costs, long horizon, Place place) {
    List<Linear.Measure> measures = List.copyOf(sum.factors().keySet());
    List<BigDecimal> factors = new ArrayList<>(sum.factors().values());
    BigDecimal size = BigDecimal.ZERO;
    for (int at = 0; at < measures.size(); at++) {
      Linear.Measure measure = measures.get(at);
      long most = horizon;
      if (measure.kind() == Quantity.Kind.COST) {
        costs.requireExact(place);
        factors.set(at, factors.get(at).multiply(costs.unit));
        most = costs.most[measure.job()];
      } else if (measure.kind() == Quantity.Kind.MODE) {
        most = costs.fixed[measure.job()].length;
      }
      size = size.add(factors.get(at).abs().multiply(BigDecimal.valueOf(most + 1)));
    }
    BigDecimal divisor = factors.isEmpty() ? BigDecimal.ONE : divisor(factors);
    if (size.compareTo(MOST.multiply(divisor)) > 0) {
      throw Faults.one(
          place,
          "its factors have too many digits to be added up exactly",
          "round them, or use a coarser step");
    }
    // So far out, a limit is always met or never.
    BigDecimal far = MOST.add(MOST);
    return new Inequality(
        measures.stream().map(Linear.Measure::kind).toArray(Quantity.Kind[]::new),
        measures.stream().mapToInt(Linear.Measure::job).toArray(),
        factors.stream().mapToLong(factor -> factor.divide(divisor).longValueExact()).toArray(),
        sum.limit()
            .divide(divisor, 0, RoundingMode.FLOOR)
            .min(far)
            .max(far.negate())
            .longValueExact());
  }

  private static BigDecimal divisor(Collection<BigDecimal> factors) {
    return factors.stream().reduce(BigDecimal.ZERO, Decimals::divisor);
  }
}
