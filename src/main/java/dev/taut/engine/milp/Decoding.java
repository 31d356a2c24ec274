package dev.taut.engine.milp;

import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import java.util.Optional;

/** One instance as a linear model, with the way from its values to a schedule. */
public interface Decoding {
  LinearModel model();

  /**
   * Returns the schedule that a solution stands for. Values carry a solver's rounding: an {@link
   * Encoding} reads the decisions from them and computes the times afresh, and a plain model moves
   * each time by no more than that rounding.
   *
   * @throws Rejection if they stand for no schedule
   */
  Solution decode(Values values);

  /** Returns what a user of the exported file must know, such as how close an approximation is. */
  default Optional<String> caveat() {
    return Optional.empty();
  }
}
