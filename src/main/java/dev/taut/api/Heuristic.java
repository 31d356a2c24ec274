package dev.taut.api;

import java.util.Optional;

/**
 * A solver of your own. It runs on a thread of the race, and only proposes: Taut checks each
 * schedule, and adds its certified bound and the gap. What it throws ends only its own run.
 */
@FunctionalInterface
public interface Heuristic {
  /** Works until it has nothing left to do, or {@link Search#proceed} returns false. */
  void solve(Instance instance, Search search);

  /** A heuristic's view of the race. Only Taut implements it. */
  interface Search {
    /**
     * Returns false when the heuristic must return. Call it every few milliseconds, and never while
     * holding a lock: it blocks while other solvers have the cores. Each call is one iteration.
     */
    boolean proceed();

    /**
     * Proposes a schedule, and returns whether it is the best so far. Machines, resources and cuts
     * may be left out. A schedule that breaks a rule ends the heuristic, and the result says why.
     */
    boolean offer(Schedule schedule);

    /** Returns the best schedule of any solver in the race. */
    Optional<Schedule> best();

    /** Returns its objective, or positive infinity. */
    double bestObjective();

    /** Returns the seed of the solve. */
    long seed();
  }
}
