package dev.taut.compare.folder;

import dev.taut.api.Improvement;
import dev.taut.api.Outcome;
import dev.taut.api.Result;
import dev.taut.api.SolverReport;
import dev.taut.api.Status;
import dev.taut.api.StoppedBy;
import dev.taut.check.Gap;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * All that the statistics need of a result, so that no schedule is read again.
 *
 * @param proof empty if the run ended with none, or the first release made it
 * @param trouble what each failed or skipped solver said, or the empty string
 * @param trail each better objective, with the time at which it was found
 */
public record Figures(
    Ending ending,
    Status status,
    Optional<Proof> proof,
    OptionalDouble objective,
    OptionalDouble bound,
    double seconds,
    String trouble,
    List<Figures.Step> trail) {
  /** The solver that runs in every race, whichever are named. */
  public static final String CERTIFIED_BOUND = "bound";

  /** A better schedule. */
  public record Step(double seconds, double objective) {}

  public static Figures of(Result result, Gap gap) {
    List<SolverReport> named =
        result.solvers().stream().filter(each -> !each.name().equals(CERTIFIED_BOUND)).toList();
    boolean anyWorked =
        named.isEmpty()
            || named.stream()
                .anyMatch(
                    each -> each.outcome() != Outcome.FAILED && each.outcome() != Outcome.SKIPPED);
    boolean declined = !anyWorked && result.status() == Status.UNKNOWN;
    Ending ending =
        !anyWorked && named.stream().anyMatch(each -> each.outcome() == Outcome.FAILED)
            ? Ending.FAILED
            : declined ? Ending.SKIPPED : ending(result);
    String trouble =
        result.solvers().stream()
            .filter(
                each ->
                    each.outcome() == Outcome.FAILED
                        || (declined && each.outcome() == Outcome.SKIPPED))
            .map(
                each ->
                    each.name() + " " + Words.of(each.outcome()) + ": " + each.reason().orElse(""))
            .collect(Collectors.joining("; "));
    return new Figures(
        ending,
        result.status(),
        Proof.of(result, gap).filter(proof -> ending.isProof()),
        result.objective(),
        result.bound(),
        result.seconds(),
        trouble,
        trail(result));
  }

  /** Returns the figures of a run that broke off with no result. */
  public static Figures broken(double seconds, String why) {
    OptionalDouble none = OptionalDouble.empty();
    return new Figures(
        Ending.FAILED, Status.UNKNOWN, Optional.empty(), none, none, seconds, why, List.of());
  }

  /** Returns the gap between the run's own schedule and its own bound. */
  public OptionalDouble gap() {
    return objective.stream().map(value -> Gap.between(value, bound.orElse(0))).findAny();
  }

  /** Returns when the run found its best schedule. */
  public OptionalDouble timeToBest() {
    return trail.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(trail.get(trail.size() - 1).seconds());
  }

  private static Ending ending(Result result) {
    return switch (result.status()) {
      case OPTIMAL -> Ending.PROVED;
      case INFEASIBLE -> Ending.INFEASIBLE;
      case FEASIBLE -> result.stoppedBy() == StoppedBy.TIME ? Ending.TIMED_OUT : Ending.UNPROVED;
      case UNKNOWN -> Ending.NO_SCHEDULE;
    };
  }

  private static List<Step> trail(Result result) {
    List<Step> trail = new ArrayList<>();
    double best = Double.POSITIVE_INFINITY;
    for (Improvement improvement : result.history()) {
      double objective = improvement.objective().orElse(best);
      if (objective < best) {
        best = objective;
        trail.add(new Step(improvement.seconds(), objective));
      }
    }
    return trail;
  }
}
