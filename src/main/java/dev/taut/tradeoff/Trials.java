package dev.taut.tradeoff;

import dev.taut.api.Result;
import dev.taut.check.Solution;
import java.util.Optional;

/** Solves one instance at any value of its limit, within one allowance of time. */
interface Trials {
  /**
   * One solve.
   *
   * @param value the limit
   * @param seconds how long it may take
   * @param start a schedule that is valid at this value
   * @param floor a bound proved elsewhere, for a solve to stop at
   * @param anySchedule whether the first schedule is good enough
   */
  record Trial(
      double value, double seconds, Optional<Solution> start, double floor, boolean anySchedule) {}

  Result solve(Trial trial);

  /** Returns the time left for the whole curve: 0 once it is over or the user has cancelled. */
  double secondsLeft();
}
