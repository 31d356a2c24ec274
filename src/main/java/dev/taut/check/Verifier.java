package dev.taut.check;

import dev.taut.api.Improvement;
import dev.taut.api.Instance;
import dev.taut.api.Outcome;
import dev.taut.api.Result;
import dev.taut.api.Schedule;
import dev.taut.api.SolverReport;
import dev.taut.api.Status;
import dev.taut.api.Verification;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Rechecks a result's schedule, certificate and numbers against the instance, with no solver. */
public final class Verifier<I extends Instance> {
  private record Verdict(
      boolean accepted, double recheckedBound, boolean recheckedWhole, List<String> findings)
      implements Verification {}

  private final Checker<I> checker;
  private final I instance;
  private final Result result;
  private final List<String> findings = new ArrayList<>();
  private boolean whole;

  private Verifier(Checker<I> checker, I instance, Result result) {
    this.checker = checker;
    this.instance = instance;
    this.result = result;
  }

  public static <I extends Instance> Verification verify(
      Checker<I> checker, I instance, Result result) {
    Verifier<I> verifier = new Verifier<>(checker, instance, result);
    try {
      double rechecked = verifier.recheck();
      return new Verdict(true, rechecked, verifier.whole, List.copyOf(verifier.findings));
    } catch (Rejection wrong) {
      return new Verdict(
          false, 0, false, List.of("The result is wrong: " + wrong.getMessage() + "."));
    }
  }

  private double recheck() {
    String problem = instance.problem();
    Rejection.unless(
        result.problem().isEmpty() || result.problem().equals(problem),
        () -> "it is for " + Words.quote(result.problem()) + ", but the instance is " + problem);
    boolean scheduled = result.status() == Status.OPTIMAL || result.status() == Status.FEASIBLE;
    Rejection.unless(
        scheduled
            || (result.objective().isEmpty()
                && result.schedule().map(schedule -> schedule.runs().isEmpty()).orElse(true)),
        () ->
            "its status is "
                + Words.of(result.status())
                + ", yet it has a schedule or an objective");
    double objective = scheduled ? schedule() : Double.POSITIVE_INFINITY;
    Conclusion proven = certificate();
    Rejection.unless(
        !checker.gap().refutes(objective, proven.bound()),
        () -> "its certificate contradicts its schedule");
    if (scheduled) {
      verdict(objective, proven);
    }
    if (result.status() == Status.INFEASIBLE) {
      infeasibility(proven);
    } else {
      bound(proven, objective);
    }
    whole =
        result.status() == Status.INFEASIBLE
            ? proven.isInfeasible()
            : result.status() == Status.OPTIMAL
                && checker.gap().isClosed(objective, proven.bound());
    return Math.min(proven.bound(), objective);
  }

  private double schedule() {
    double objective =
        checker.check(instance, Solution.in(result).orElse(Solution.of(Schedule.of(List.of()))));
    double stated = stated(result.objective(), "objective");
    Gap gap = checker.gap();
    Rejection.unless(
        gap == Gap.EXACT
            ? Math.abs(stated - objective) <= Tolerance.time(objective, objective)
            : Tolerance.same(stated, objective),
        () ->
            "it states the objective "
                + Numbers.exact(stated)
                + ", but its schedule gives "
                + Numbers.exact(objective));
    findings.add(
        "The schedule keeps every rule, and its "
            + checker.objectiveName(instance)
            + " is "
            + Numbers.brief(objective)
            + ".");
    return objective;
  }

  /**
   * Checks that the bound, the gap and the status fit both the stated objective and the true one.
   */
  private void verdict(double objective, Conclusion proven) {
    double stated = stated(result.objective(), "objective");
    double bound = stated(result.bound(), "bound");
    Gap gap = checker.gap();
    double above = gap == Gap.EXACT ? 0 : Tolerance.EPSILON * Math.abs(stated);
    Rejection.unless(
        bound <= stated + above && !gap.refutes(objective, bound),
        () ->
            "its bound "
                + Numbers.exact(bound)
                + " is above its objective "
                + Numbers.exact(Math.min(stated, objective)));
    double statedGap = stated(result.gap(), "gap");
    Rejection.unless(
        Tolerance.same(statedGap, Gap.between(stated, bound))
            || Tolerance.same(statedGap, Gap.share(stated, bound)),
        () -> "its gap does not follow from its objective and bound");
    // A bound that was capped at a sum of doubles can be a last place below the decimal.
    double best = Math.max(Math.nextUp(bound), proven.bound());
    Rejection.unless(
        result.status() != Status.OPTIMAL
            || (gap.isClosed(stated, bound) && gap.isClosed(objective, best)),
        () ->
            "it says optimal, but its bound "
                + Numbers.exact(bound)
                + " is below its objective "
                + Numbers.exact(Math.max(stated, objective)));
  }

  private Conclusion certificate() {
    CertificateData proof = (CertificateData) result.certificate().orElse(CertificateData.zero());
    Conclusion proven;
    try {
      proven = checker.proves(instance, proof.kind(), proof.evidence());
    } catch (Rejection wrong) {
      throw new Rejection("its certificate does not hold: " + wrong.getMessage());
    }
    Rejection.unless(
        covers(proven.bound(), proof.bound()),
        () ->
            "its certificate states "
                + (Double.isFinite(proof.bound()) ? Numbers.exact(proof.bound()) : "infeasibility")
                + ", but its evidence proves only a bound of "
                + Numbers.exact(proven.bound()));
    return proven;
  }

  private void infeasibility(Conclusion proven) {
    Rejection.unless(
        checker.canBeInfeasible(),
        () -> "it says infeasible, but every " + instance.problem() + " instance has a schedule");
    fitsTheRecord(Double.POSITIVE_INFINITY, proven);
    findings.add(
        proven.isInfeasible()
            ? "Infeasibility is rechecked with no solver: " + proven.reason()
            : "Infeasibility could not be rechecked: it rests on the search of "
                + searcher()
                + ".");
  }

  private void bound(Conclusion proven, double objective) {
    double bound = result.bound().orElse(0);
    fitsTheRecord(bound, proven);
    if (result.status() == Status.UNKNOWN) {
      findings.add("There is no schedule to recheck.");
    }
    if (covers(proven.bound(), bound)) {
      findings.add(
          "All of the bound, "
              + Numbers.brief(bound)
              + ", is rechecked with no solver"
              + (result.status() == Status.OPTIMAL ? ": the schedule is optimal." : "."));
      return;
    }
    if (result.status() == Status.OPTIMAL && checker.gap().isClosed(objective, proven.bound())) {
      findings.add(
          "The bound is rechecked with no solver up to "
              + Numbers.brief(proven.bound())
              + ", which is enough: the schedule is optimal.");
    } else {
      findings.add(
          "Of the bound "
              + Numbers.brief(bound)
              + ", "
              + Numbers.brief(proven.bound())
              + " is rechecked with no solver; the other "
              + Numbers.brief(bound - proven.bound())
              + " rests on the search of "
              + searcher()
              + ".");
    }
  }

  /**
   * Checks a bound, which is infinite for "infeasible", against the result's account of its race.
   */
  private void fitsTheRecord(double bound, Conclusion proven) {
    String claim = Double.isFinite(bound) ? "its bound " + Numbers.exact(bound) : "infeasibility";
    Stream.concat(
            result.solvers().stream().map(SolverReport::objective),
            result.history().stream().map(Improvement::objective))
        .flatMapToDouble(OptionalDouble::stream)
        .forEach(
            found ->
                Rejection.unless(
                    !checker.gap().refutes(found, bound),
                    () ->
                        "it records a schedule of "
                            + Numbers.exact(found)
                            + ", which disproves "
                            + claim));
    for (SolverReport solver : result.solvers()) {
      if (!covers(proven.bound(), bound) && result.boundBy().equals(Optional.of(solver.name()))) {
        // A solver that proves infeasibility has no bound to report.
        double reached =
            solver
                .bound()
                .orElse(Double.isFinite(bound) || solver.outcome() == Outcome.SKIPPED ? 0 : bound);
        Rejection.unless(
            covers(reached, bound),
            () ->
                claim
                    + " is credited to "
                    + searcher()
                    + ", which proved only "
                    + Numbers.exact(reached));
      }
    }
  }

  private String searcher() {
    return result.boundBy().map(Words::printable).orElse("a solver that the result does not name");
  }

  /**
   * Allows for the last digits of a power, which differ between platforms; exact bounds have none.
   */
  private boolean covers(double proven, double stated) {
    return stated <= proven + (checker.gap() == Gap.EXACT ? 0 : Tolerance.lastDigits(proven));
  }

  private static double stated(OptionalDouble value, String field) {
    Rejection.unless(
        Double.isFinite(value.orElse(Double.NaN)), () -> "it has a schedule but no " + field);
    return value.getAsDouble();
  }
}
