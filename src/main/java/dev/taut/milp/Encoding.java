package dev.taut.milp;

import dev.taut.api.Schedule;
import dev.taut.core.Rejection;
import dev.taut.engine.Fidelity;
import java.util.Optional;

/** One instance as a linear model, with the ways between values and schedules. */
public interface Encoding extends Fidelity {
  LinearModel model();

  /**
   * Returns the schedule that a solution stands for. Values carry a solver's rounding, so read the
   * decisions from them and compute the times afresh.
   *
   * @throws Rejection if they stand for no schedule
   */
  Schedule decode(Values values);

  /** Returns the solution, built on {@link LinearModel#fixedValues}, that a schedule stands for. */
  Optional<Values> encode(Schedule schedule);

  /** Returns what a user of the exported file must know, such as how close an approximation is. */
  default Optional<String> caveat() {
    return Optional.empty();
  }
}
