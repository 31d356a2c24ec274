package dev.taut.tradeoff;

import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.api.StoppedBy;
import dev.taut.tradeoff.Trials.Trial;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Bisects for the lowest value that leaves a schedule. Only a proof of infeasibility raises the
 * bound: a value that was merely not met in time moves the search on, and is tried again later.
 */
final class ShortestSearch {
  /** The part of the search's remaining time that one value may take. */
  private static final double SLICE = 0.25;

  private final Trials trials;
  private final Findings findings;
  private final AxisSteps grid;
  private double bound;
  private boolean ranOutOfTime;

  ShortestSearch(Trials trials, Findings findings, AxisSteps grid, double lowest) {
    this.trials = trials;
    this.findings = findings;
    this.grid = grid;
    this.bound = lowest;
  }

  /** Searches below the lowest value met, in the given part of the time that is left. */
  void run(double share, double leastSeconds) {
    double reserved =
        Double.isFinite(trials.secondsLeft()) ? (1 - share) * trials.secondsLeft() : 0;
    ranOutOfTime = false;
    double low = bound;
    // The bound itself is often met, which ends the search at once.
    OptionalDouble next = low < met() ? OptionalDouble.of(low) : OptionalDouble.empty();
    while (next.isPresent()) {
      double left = trials.secondsLeft() - reserved;
      if (left <= 0) {
        ranOutOfTime = true;
        return;
      }
      double value = next.getAsDouble();
      Result result =
          trials.solve(
              new Trial(value, Math.max(leastSeconds, SLICE * left), Optional.empty(), 0, true));
      findings.add(value, result);
      if (result.schedule().isEmpty()) {
        low = grid.after(value);
        ranOutOfTime |= result.stoppedBy() == StoppedBy.TIME;
      }
      if (result.status() == Status.INFEASIBLE) {
        bound = low;
      }
      next = grid.between(low, met());
    }
  }

  /** Returns whether more time could tell more. */
  boolean isUnfinished() {
    return ranOutOfTime && !shortest().isProved();
  }

  Curve.Shortest shortest() {
    return new Curve.Shortest(findings.lowestMet(), Math.min(bound, met()));
  }

  private double met() {
    return findings.lowestMet().orElse(Double.POSITIVE_INFINITY);
  }
}
