package dev.taut.cli;

import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.portfolio.Race;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Keeps the best schedule so far in the output file, where it survives a kill. */
final class Checkpoint implements Runnable {
  private final Race<?> race;
  private final Consumer<Result> output;
  private double savedObjective = Double.POSITIVE_INFINITY;
  private double savedBound;
  private int savedWarnings;

  Checkpoint(Race<?> race, Consumer<Result> output) {
    this.race = race;
    this.output = output;
  }

  @Override
  public void run() {
    Result now = race.snapshot();
    double objective = now.objective().orElse(Double.POSITIVE_INFINITY);
    double bound = now.bound().orElse(0);
    if (now.status() == Status.FEASIBLE
        && (objective < savedObjective
            || bound != savedBound
            || now.warnings().size() > savedWarnings)) {
      try {
        output.accept(now);
        savedObjective = objective;
        savedBound = bound;
        savedWarnings = now.warnings().size();
      } catch (UncheckedIOException diskTrouble) {
        // The next tick tries again, and the final write reports it.
      }
    }
  }
}
