package dev.taut.portfolio;

import dev.taut.api.Outcome;
import dev.taut.api.SolverReport;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One solver's standing in one race. The board and the race's thread write it. */
final class Entrant {
  /** What it is in the race for. */
  enum Role {
    /** The certified bound in the portfolio. */
    BOUND,
    /** The certified bound beside named solvers, which may borrow no schedule from it. */
    BOUND_ONLY,
    SOLVER
  }

  final String name;
  final Solver.Kind kind;
  final Role role;
  final SolverSettings settings;
  final double share;
  final int workers;
  final Consumer<Context> work;

  volatile double objective = Double.POSITIVE_INFINITY;
  volatile double bound = Double.NEGATIVE_INFINITY;
  volatile double seconds;
  volatile double improvedAt = Double.NEGATIVE_INFINITY;
  volatile boolean started;
  volatile boolean outOfIterations;

  private Outcome outcome = Outcome.STOPPED;
  private @Nullable String reason;

  Entrant(
      Solver.Kind kind,
      Role role,
      SolverSettings settings,
      double share,
      int workers,
      Consumer<Context> work) {
    this.name = settings.name();
    this.kind = kind;
    this.role = role;
    this.settings = settings;
    this.share = share;
    this.workers = workers;
    this.work = work;
  }

  synchronized void addSeconds(double spent) {
    seconds += spent;
  }

  synchronized void remark(String remark) {
    if (!isOut()) {
      reason = remark;
    }
  }

  /** Records how it ended. A skip or a failure is final. */
  synchronized void end(Outcome how, @Nullable String why) {
    if (!isOut()) {
      outcome = how;
      reason = why != null ? why : reason;
    }
  }

  synchronized boolean wasStopped() {
    return started && outcome == Outcome.STOPPED;
  }

  synchronized boolean isOut() {
    return outcome == Outcome.SKIPPED || outcome == Outcome.FAILED;
  }

  /**
   * Returns its report.
   *
   * @param proved whether its bound settled the instance
   * @param ceiling the best objective, above which no bound is shown
   * @param neverRan the reason to give if its turn never came
   */
  synchronized SolverReport report(boolean proved, double ceiling, String neverRan) {
    boolean waiting = !started && !isOut();
    return new SolverReport(
        name,
        waiting ? Outcome.SKIPPED : proved && !isOut() ? Outcome.PROVED : outcome,
        Results.finite(objective),
        Results.finite(Math.min(bound, ceiling)),
        Results.rounded(seconds),
        Optional.ofNullable(waiting ? neverRan : reason));
  }
}
