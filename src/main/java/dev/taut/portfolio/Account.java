package dev.taut.portfolio;

import dev.taut.api.Outcome;
import dev.taut.solver.Solver;
import java.util.ArrayList;
import java.util.List;

/** The processor time that one entrant has had, and its lanes. Only the race's thread uses it. */
final class Account {
  /** How much more time a solver gets while it is moving the gap. */
  private static final double BOOST = 3;

  /** An engine's first turn: long enough to repay the start of its process. */
  private static final double FIRST_TURN = 3;

  final Entrant entrant;
  final List<Lane> lanes = new ArrayList<>();

  /** Seconds of processor time divided by weight. The lowest runs next. */
  double charged;

  /** The length of an engine's present or next turn. A new turn starts afresh, so turns grow. */
  double turn = FIRST_TURN;

  /** Whether it has run to its own end, or may not run again. */
  boolean done;

  Account(Entrant entrant) {
    this.entrant = entrant;
  }

  boolean isEngine() {
    return entrant.kind == Solver.Kind.ENGINE;
  }

  boolean isBound() {
    return entrant.role != Entrant.Role.SOLVER;
  }

  boolean isMoving(double now) {
    return now - entrant.improvedAt < Math.max(0.5, 0.15 * now);
  }

  double weight(double now) {
    return entrant.share * (isMoving(now) ? BOOST : 1);
  }

  /** Clears away ended lanes, and stops those that may not go on. */
  void settle() {
    if (entrant.isOut()
        || entrant.seconds >= entrant.settings.timeLimit().orElse(Double.POSITIVE_INFINITY)) {
      lanes.forEach(Lane::stop);
      done = true;
    }
    for (Lane lane : List.copyOf(lanes)) {
      if (lane.isOver()) {
        lanes.remove(lane);
        // An engine whose turn was ended gets a longer one; any other end is for good.
        if (isEngine() && lane.isStopped()) {
          turn *= 4;
        } else if (lanes.isEmpty()) {
          done = true;
          entrant.end(
              lane.isFinished() && !entrant.outOfIterations ? Outcome.FINISHED : Outcome.STOPPED,
              null);
        }
      }
    }
  }

  boolean isOver() {
    return done && lanes.isEmpty();
  }
}
