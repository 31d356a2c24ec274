package dev.taut.engine.cp;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.SatParameters;
import dev.taut.check.Solution;
import dev.taut.engine.Fidelity;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * One instance as a CP-SAT model, with its hint. The objective is a whole-number expression; where
 * it can pass 2^53, its bounds are lowered a little. A variable hinted twice makes the model
 * invalid.
 */
public interface CpSatEncoding extends Fidelity {
  CpModel model();

  /** Returns the schedule that a solution stands for, if any. */
  Optional<Solution> decode(ToLongFunction<LinearArgument> values);

  /** Sets what suits this model; the user's own settings come after it. */
  default void tune(SatParameters.Builder parameters) {}
}
