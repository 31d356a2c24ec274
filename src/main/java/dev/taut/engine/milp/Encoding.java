package dev.taut.engine.milp;

import dev.taut.check.Rejection;
import dev.taut.check.Solution;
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
  Solution decode(Values values);

  /** Returns the solution, built on {@link LinearModel#fixedValues}, that a schedule stands for. */
  Optional<Values> encode(Solution schedule);

  /** Returns what a user of the exported file must know, such as how close an approximation is. */
  default Optional<String> caveat() {
    return Optional.empty();
  }
}
