package dev.taut.engine.milp;

import dev.taut.check.Solution;
import dev.taut.engine.Fidelity;
import java.util.Optional;

/** A linear model that an engine solves, with the ways between values and schedules. */
public interface Encoding extends Decoding, Fidelity {
  /**
   * Returns the solution that a schedule stands for, built on {@link LinearModel#fixedValues} and,
   * if rules have alternatives, {@link LinearModel#completed}.
   */
  Optional<Values> encode(Solution schedule);
}
