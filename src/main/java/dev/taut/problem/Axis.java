package dev.taut.problem;

import dev.taut.api.Instance;

/**
 * A limit that can be traded against the objective. Raising it only adds schedules: one that is
 * valid at a value is valid, with the same objective, at every higher value.
 */
public interface Axis<I extends Instance> {
  /**
   * The values worth a look.
   *
   * @param lowest a proved limit: nothing below it is feasible
   * @param highest a feasible value from which on the objective no longer falls
   * @param step the grid on which the shortest feasible value and all bends lie, or 0 for none
   */
  record Range(double lowest, double highest, double step) {}

  /** Returns "deadline" or "budget". */
  String name();

  /** Returns whether a low value may leave no schedule, so that the lowest must be searched for. */
  boolean canBeTooTight();

  /** Returns the range, whatever value the instance has itself. */
  Range range(I instance);

  /** Returns the instance with the limit set to this value. */
  I at(I instance, double value);
}
