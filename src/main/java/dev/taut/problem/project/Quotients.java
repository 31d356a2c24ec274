package dev.taut.problem.project;

import dev.taut.check.Decimals;
import dev.taut.document.Faults;
import dev.taut.document.Place;
import dev.taut.model.Comparison;
import dev.taut.model.Quantity;
import dev.taut.model.Rule;
import dev.taut.model.Term;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Prices that came from a division, such as 100 for 3 days, are rounded down. The double is a
 * little above a third of 100, so that 3 days would break a budget of 100. And in a unit that holds
 * all its digits, the costs would be too large for the bounds and the exact search.
 */
final class Quotients {
  /** Nobody writes a price with more digits, of which more than a few are decimals. */
  private static final MathContext WRITTEN = new MathContext(12);

  private static final int FEW = 4;

  /** The loss is a tenth of the gap's tolerance. */
  private static final MathContext KEPT = new MathContext(8, RoundingMode.FLOOR);

  private final Faults faults = new Faults();
  private final Map<String, Job> jobs;

  private Quotients(List<Job> jobs) {
    this.jobs = jobs.stream().collect(Collectors.toMap(Job::id, job -> job));
  }

  /** Returns the jobs with the prices that count, of an instance that is otherwise sound. */
  static List<Job> settle(List<Job> jobs, List<Rule> rules) {
    Quotients quotients = new Quotients(jobs);
    for (int at = 0; at < rules.size(); at++) {
      for (Comparison comparison : rules.get(at).alternatives()) {
        quotients.examine(Place.top("rules").item(at), comparison);
      }
    }
    quotients.faults.raise();
    return jobs.stream().map(job -> job.repriced(price -> rounded(price, KEPT))).toList();
  }

  /** A price that is rounded down could fail a least cost that the true one meets. */
  private void examine(Place place, Comparison comparison) {
    Comparison.Relation relation = comparison.relation();
    comparison
        .left()
        .minus(comparison.right())
        .read(
            new Term.Reader() {
              @Override
              public void unknown(double factor, Term.Unknown unknown) {
                if (unknown instanceof Quantity cost
                    && cost.kind() == Quantity.Kind.COST
                    && hasQuotient(Objects.requireNonNull(jobs.get(cost.job())))
                    && relation
                        != (factor > 0
                            ? Comparison.Relation.AT_MOST
                            : Comparison.Relation.AT_LEAST)) {
                  faults.add(
                      place,
                      cost
                          + " has a price of over 12 digits, so a least value of it cannot be kept exactly",
                      "round the price, or limit the job's duration instead");
                }
              }

              @Override
              public void number(double value) {}
            });
  }

  private static boolean hasQuotient(Job job) {
    return !job.repriced(price -> rounded(price, KEPT))
        .equals(job.repriced(price -> rounded(price, WRITTEN)));
  }

  /** The first rounding takes off a double's noise, as in 0.29999999999999993. */
  private static double rounded(double price, MathContext to) {
    BigDecimal decimal = Decimals.of(price);
    return decimal.precision() <= WRITTEN.getPrecision() || decimal.scale() <= FEW
        ? price
        : decimal.round(WRITTEN).round(to).doubleValue();
  }
}
