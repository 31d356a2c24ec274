package dev.taut.engine.cp;

import dev.taut.check.Solution;
import dev.taut.engine.Fidelity;
import java.util.Optional;
import org.chocosolver.solver.variables.IntVar;

/** One instance posted in a Choco model. Keep every number within ±21,474,836. */
public interface ChocoEncoding extends Fidelity {
  /** Returns the variable to minimise. */
  IntVar objective();

  /** Returns whether an exhausted search proves anything. */
  default boolean isTrusted() {
    return true;
  }

  /** Returns the schedule that the variables' present values stand for, if any. */
  Optional<Solution> decode();
}
