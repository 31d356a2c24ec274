package dev.taut.portfolio;

import dev.taut.api.Improvement;
import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.api.Result;
import dev.taut.api.StoppedBy;
import dev.taut.check.Gap;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.problem.Posed;
import dev.taut.solver.Solver;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** One solve: every entrant against one clock and one thread limit. It can be run once. */
public final class Race<I extends Instance> {
  /** How long a stopped solver has to hand in its last schedule. */
  private static final double GRACE = 0.9;

  /** A race cancelled at its very start may go on this long for a first schedule. */
  private static final double OPENING = 0.7;

  private static final double SHORTEST_EXPLAINING = 0.3;
  private static final double LONGEST_EXPLAINING = 5;

  private final Posed<I> posed;
  private final Settings settings;
  private final RaceClock clock;
  private final List<Entrant> entrants;
  private final Board board;
  private final Scheduler scheduler;
  private final Semaphore wakeUp = new Semaphore(0);
  private boolean explains = true;
  private volatile boolean cancelled;
  private volatile boolean goodEnough;

  /**
   * Lines up the race and starts its clock.
   *
   * @throws InvalidInputException if a solver, a parameter or the starting schedule does not fit
   */
  public Race(Posed<I> posed, Settings settings) {
    this.posed = posed;
    this.settings = settings;
    clock = new RaceClock(System.nanoTime(), settings.timeLimit());
    entrants = new Lineup<>(posed, settings).entrants();
    board = new Board(posed, clock, this::stopIfGoodEnough);
    scheduler =
        new Scheduler(
            entrants, new Track(settings, clock, board, new HashMap<>(), wakeUp::release));
    settings.start().ifPresent(this::startFrom);
  }

  /**
   * Before the run, takes a bound that was proved elsewhere, as on a relaxation of this instance.
   */
  public void knowBound(String provedBy, double bound) {
    board.claim(
        new Entrant(
            Solver.Kind.OWN,
            Entrant.Role.BOUND_ONLY,
            SolverSettings.of(provedBy),
            0,
            0,
            context -> {}),
        bound,
        "");
  }

  /** Before the run, says that nobody will read why an instance is infeasible. */
  public void explainNothing() {
    explains = false;
  }

  /** Runs to the end. Interrupting the thread cancels the race, and the interrupt is kept. */
  public Result run() {
    return run(improvement -> {});
  }

  /** Runs to the end, and tells the listener of each improvement on the calling thread. */
  public Result run(Consumer<Improvement> listener) {
    StoppedBy stoppedBy;
    try {
      stoppedBy = supervise(listener);
    } finally {
      windDown();
    }
    if (explains && board.standing().isInfeasible()) {
      double until =
          clock.elapsed()
              + Math.max(SHORTEST_EXPLAINING, Math.min(LONGEST_EXPLAINING, clock.left()));
      posed
          .problem()
          .clash(posed.instance(), () -> !cancelled && clock.elapsed() < until)
          .ifPresent(board::explain);
    }
    board.history().takeUnseen().forEach(listener);
    // A bound that stopped the race can be refuted by a schedule handed in afterwards.
    boolean misled = stoppedBy == StoppedBy.GAP && !isGoodEnough(board.standing());
    return result(misled ? StoppedBy.FINISHED : stoppedBy);
  }

  /** Ends the race soon. Any thread may call this, at any time. */
  public void cancel() {
    cancelled = true;
    wakeUp.release();
  }

  /** Returns the result that cancelling now would give. Any thread may call this. */
  public Result snapshot() {
    return result(StoppedBy.INTERRUPT);
  }

  private Result result(StoppedBy stoppedBy) {
    return Results.of(posed, board, entrants, stoppedBy, clock.elapsed());
  }

  private void startFrom(Solution schedule) {
    try {
      Solution whole = posed.complete(schedule);
      board.accept("start", whole, posed.check(whole));
    } catch (Rejection wrong) {
      throw new InvalidInputException(
          "the starting schedule does not fit this instance: "
              + wrong.getMessage()
              + "; start from a result of the same instance");
    }
  }

  private boolean isGoodEnough(Standing standing) {
    double bound = standing.trustedBound(settings.certify());
    return bound == Double.POSITIVE_INFINITY
        || posed.gap().isClosed(standing.objective(), bound)
        || (settings.gap() > 0
            && standing.schedule().isPresent()
            && Gap.share(standing.objective(), bound) <= settings.gap());
  }

  private void stopIfGoodEnough(Standing standing) {
    if (isGoodEnough(standing)) {
      goodEnough = true;
      scheduler.lanes().forEach(Lane::stop);
      wakeUp.release();
    }
  }

  private StoppedBy supervise(Consumer<Improvement> listener) {
    while (true) {
      boolean anyWork = scheduler.charge();
      board.history().takeUnseen().forEach(listener);
      if (goodEnough) {
        return StoppedBy.GAP;
      }
      if (Thread.currentThread().isInterrupted()
          || (cancelled
              && (board.standing().schedule().isPresent() || clock.elapsed() > OPENING))) {
        return StoppedBy.INTERRUPT;
      }
      if (clock.left() <= 0) {
        return StoppedBy.TIME;
      }
      if (!anyWork) {
        return whyIdle();
      }
      scheduler.assign();
      try {
        if (wakeUp.tryAcquire(
            (long) (1e9 * Math.min(Scheduler.QUANTUM, clock.left())), TimeUnit.NANOSECONDS)) {
          wakeUp.drainPermits();
        }
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** The bound's own end is the reason only where it ran alone. */
  private StoppedBy whyIdle() {
    List<Entrant> solvers =
        entrants.stream()
            .filter(entrant -> entrant.role == Entrant.Role.SOLVER || entrants.size() == 1)
            .toList();
    if (solvers.stream().anyMatch(entrant -> entrant.outOfIterations)) {
      return StoppedBy.ITERATIONS;
    }
    return solvers.stream().anyMatch(Entrant::wasStopped) ? StoppedBy.TIME : StoppedBy.FINISHED;
  }

  /** Stops every lane and waits for it, so that no thread or process is left behind. */
  private void windDown() {
    scheduler.lanes().forEach(Lane::stop);
    double giveUpAt = clock.elapsed() + GRACE;
    boolean interrupted = Thread.interrupted();
    for (Lane lane : scheduler.lanes()) {
      if (goodEnough && lane.entrant.kind == Solver.Kind.ENGINE) {
        lane.interrupt();
      }
      try {
        if (!lane.join(giveUpAt - clock.elapsed())) {
          lane.entrant.remark("it had not stopped when the result was due");
        }
      } catch (InterruptedException again) {
        interrupted = true;
      }
    }
    board.seal();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
