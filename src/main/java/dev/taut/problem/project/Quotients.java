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
 * Prices that came from a division, such as 100 for 3 days. The double is a little above a third of
 * 100, so that 3 days would break a budget of 100, and it has too many digits to be added up
 * exactly. Where costs are limited, such a price is therefore rounded down.
 */
final class Quotients {
  /** A double holds any decimal of this many digits, so one that needs more was computed. */
  private static final MathContext WRITTEN = new MathContext(15);

  /** The loss is far below the gap's tolerance. */
  private static final MathContext KEPT = new MathContext(9, RoundingMode.FLOOR);

  private final Faults faults = new Faults();
  private final Map<String, Job> jobs;
  private boolean limitsCost;

  private Quotients(List<Job> jobs) {
    this.jobs = jobs.stream().collect(Collectors.toMap(Job::id, job -> job));
  }

  /** Returns the jobs with the prices that count, of an instance that is otherwise sound. */
  static List<Job> settle(List<Job> jobs, boolean hasBudget, List<Rule> rules) {
    Quotients quotients = new Quotients(jobs);
    for (int at = 0; at < rules.size(); at++) {
      for (Comparison comparison : rules.get(at).alternatives()) {
        quotients.examine(Place.top("rules").item(at), comparison);
      }
    }
    quotients.faults.raise();
    return hasBudget || quotients.limitsCost
        ? jobs.stream().map(job -> job.repriced(Quotients::rounded)).toList()
        : jobs;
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
                if (unknown instanceof Quantity cost && cost.kind() == Quantity.Kind.COST) {
                  limitsCost = true;
                  if (hasQuotient(Objects.requireNonNull(jobs.get(cost.job())))
                      && relation
                          != (factor > 0
                              ? Comparison.Relation.AT_MOST
                              : Comparison.Relation.AT_LEAST)) {
                    faults.add(
                        place,
                        cost
                            + " has a price of over 15 digits, so a least value of it cannot be kept exactly",
                        "round the price, or limit the job's duration instead");
                  }
                }
              }

              @Override
              public void number(double value) {}
            });
  }

  private static boolean hasQuotient(Job job) {
    return !job.repriced(Quotients::rounded).equals(job.repriced(Quotients::withoutNoise));
  }

  private static double rounded(double price) {
    BigDecimal decimal = Decimals.of(price);
    return decimal.precision() <= WRITTEN.getPrecision()
        ? price
        : decimal.round(WRITTEN).round(KEPT).doubleValue();
  }

  private static double withoutNoise(double price) {
    return Decimals.of(price).round(WRITTEN).doubleValue();
  }
}
