package dev.taut.portfolio;

import dev.taut.api.Improvement;
import dev.taut.api.Outcome;
import dev.taut.check.CertificateData;
import dev.taut.check.Conclusion;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.problem.Posed;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;

/**
 * The best schedule and bound of one race. A schedule counts once the checker accepts it, and a
 * search's bound counts until a checked schedule contradicts it. A certificate is rechecked with no
 * leeway, so it outranks any schedule.
 */
final class Board {
  private static final String NO_EVIDENCE = "bound";

  private record Claim(double bound, String reason) {}

  private final Posed<?> posed;
  private final RaceClock clock;
  private final Consumer<Standing> onChange;
  private final History history = new History();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<Entrant, Claim> claims = new LinkedHashMap<>();
  private final Map<Entrant, CertificateData> proofs = new LinkedHashMap<>();
  private final Set<Entrant> discredited = new HashSet<>();
  private final Set<Entrant> finders = new HashSet<>();
  private boolean sealed;

  private volatile Standing standing =
      new Standing(
          Optional.empty(),
          Double.POSITIVE_INFINITY,
          "",
          0,
          NO_EVIDENCE,
          CertificateData.zero(),
          "");

  /** The listener runs on the improving solver's thread, so that a stop repeats exactly. */
  Board(Posed<?> posed, RaceClock clock, Consumer<Standing> onChange) {
    this.posed = posed;
    this.clock = clock;
    this.onChange = onChange;
  }

  Standing standing() {
    return standing;
  }

  History history() {
    return history;
  }

  /** Returns whether the schedule is the best so far. */
  boolean offer(Entrant by, Solution schedule) {
    double objective;
    try {
      objective = posed.check(schedule);
      Rejection.unless(Double.isFinite(objective), () -> "its objective is not a finite number");
    } catch (Rejection wrong) {
      discredit(by, "it offered a schedule in which " + wrong.getMessage());
      return false;
    }
    synchronized (this) {
      if (isRuledOut(by.name, objective, standing.proof().bound())) {
        return false;
      }
      finders.add(by);
      by.objective = Math.min(by.objective, objective);
      boolean best = accept(by.name, schedule, objective);
      if (best) {
        by.improvedAt = clock.elapsed();
      }
      return best;
    }
  }

  /** Takes a checked schedule that no certificate rules out, and returns whether it is the best. */
  synchronized boolean accept(String by, Solution schedule, double objective) {
    if (sealed || objective >= standing.objective()) {
      return false;
    }
    for (Entrant claimant : List.copyOf(claims.keySet())) {
      dropIfRefuted(claimant, claimant.bound, objective);
    }
    publish(by, Optional.of(schedule), objective, by);
    return true;
  }

  void certify(Entrant by, String kind, Node.Obj evidence) {
    Conclusion proven;
    try {
      proven = posed.proves(kind, evidence);
    } catch (Rejection wrong) {
      discredit(by, "it offered a certificate in which " + wrong.getMessage());
      return;
    }
    synchronized (this) {
      if (!sealed && !discredited.contains(by) && proven.bound() > standing.proof().bound()) {
        proofs.put(by, new CertificateData(kind, proven.bound(), evidence));
        if (isRuledOut(standing.foundBy(), standing.objective(), proven.bound())) {
          withdraw(objective -> posed.gap().refutes(objective, proven.bound()));
        }
      }
      claim(by, proven.bound(), proven.reason());
    }
  }

  /** Takes a bound; positive infinity claims that there is no schedule, for the given reason. */
  synchronized void claim(Entrant by, double bound, String reason) {
    if (sealed || discredited.contains(by)) {
      return;
    }
    if (Double.isNaN(bound)
        || (bound == Double.POSITIVE_INFINITY && !posed.problem().checker().canBeInfeasible())) {
      drop(by, "it claimed a bound of " + bound + ", which cannot be");
    } else if (!dropIfRefuted(by, bound, standing.objective()) && bound > by.bound) {
      by.improvedAt = bound > standing.bound() ? clock.elapsed() : by.improvedAt;
      by.bound = bound;
      // Among equal bounds the first to get there is credited.
      claims.remove(by);
      claims.put(
          by,
          new Claim(
              bound,
              reason.isEmpty()
                  ? "the search of " + by.name + " ruled out every schedule"
                  : reason));
    }
    republish(by);
  }

  /** Keeps one warning on each subject, which is the text before its first colon. */
  synchronized void warn(String warning) {
    String subject = warning.substring(0, warning.indexOf(": ") + 1);
    if (!sealed
        && (subject.isEmpty()
            || warnings.stream().noneMatch(earlier -> earlier.startsWith(subject)))) {
      warnings.add(warning);
    }
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Replaces the reason why the instance is infeasible. */
  synchronized void explain(String reason) {
    standing =
        new Standing(
            Optional.empty(),
            standing.objective(),
            "",
            standing.bound(),
            standing.boundBy(),
            standing.proof(),
            reason);
  }

  /** Ignores whatever a straggler sends from now on. */
  synchronized void seal() {
    sealed = true;
  }

  private synchronized void discredit(Entrant liar, String why) {
    if (!sealed) {
      drop(liar, why);
      republish(liar);
    }
  }

  private boolean isRuledOut(String finder, double objective, double certified) {
    boolean ruledOut = posed.gap().refutes(objective, certified);
    if (ruledOut) {
      warn(
          "a schedule from "
              + finder
              + " is set aside: it keeps the rules only to within rounding, and a certificate proves "
              + (Double.isFinite(certified)
                  ? "a bound of " + Numbers.exact(certified)
                  : "that none keeps them exactly")
              + "; round the instance's numbers, or count dates from a nearer origin");
    }
    return ruledOut;
  }

  /** Leaves the race with no schedule; the claim that follows publishes that. */
  private void withdraw(DoublePredicate ruledOut) {
    history.forget(ruledOut);
    for (Entrant finder : finders) {
      finder.objective =
          ruledOut.test(finder.objective) ? Double.POSITIVE_INFINITY : finder.objective;
    }
    standing =
        new Standing(
            Optional.empty(),
            Double.POSITIVE_INFINITY,
            "",
            standing.bound(),
            standing.boundBy(),
            standing.proof(),
            "");
  }

  private boolean dropIfRefuted(Entrant by, double bound, double objective) {
    boolean refuted = posed.gap().refutes(objective, bound);
    if (refuted) {
      String claim =
          Double.isFinite(bound)
              ? "a bound of " + Numbers.exact(bound)
              : "that there is no schedule";
      drop(
          by,
          "it claimed " + claim + ", but a checked schedule reaches " + Numbers.exact(objective));
    }
    return refuted;
  }

  private void drop(Entrant liar, String why) {
    if (discredited.add(liar)) {
      claims.remove(liar);
      proofs.remove(liar);
      liar.bound = Double.NEGATIVE_INFINITY;
      liar.end(Outcome.FAILED, why);
      warnings.add(liar.name + " failed, and its bounds are dropped: " + why);
    }
  }

  private void republish(Entrant cause) {
    publish(cause.name, standing.schedule(), standing.objective(), standing.foundBy());
  }

  private void publish(
      String cause, Optional<Solution> schedule, double objective, String foundBy) {
    Claim best = new Claim(0, "");
    String boundBy = NO_EVIDENCE;
    for (Map.Entry<Entrant, Claim> claim : claims.entrySet()) {
      if (claim.getValue().bound() > best.bound()) {
        best = claim.getValue();
        boundBy = claim.getKey().name;
      }
    }
    CertificateData proof =
        proofs.values().stream()
            .max(Comparator.comparingDouble(CertificateData::bound))
            .orElse(CertificateData.zero());
    Standing before = standing;
    standing =
        new Standing(
            schedule,
            objective,
            foundBy,
            Math.min(best.bound(), objective),
            boundBy,
            proof,
            best.reason());
    if (standing.bound() < before.bound()) {
      history.capBounds(standing.bound());
    }
    if (!standing.isInfeasible()
        && (objective < before.objective() || standing.bound() > before.bound())) {
      history.add(
          new Improvement(
              Results.rounded(clock.elapsed()),
              cause,
              Results.finite(objective),
              standing.bound()));
    }
    onChange.accept(standing);
  }
}
