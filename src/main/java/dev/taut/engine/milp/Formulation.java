package dev.taut.engine.milp;

import dev.taut.api.Instance;
import dev.taut.solver.Parameter;
import dev.taut.solver.Parameters;
import java.util.List;
import java.util.Optional;

/** A way to write a problem as a linear model. */
public interface Formulation<I extends Instance> {
  /** Returns the name that {@code --model} takes. */
  String name();

  String description();

  /** Returns its settings, such as "pieces". */
  default List<Parameter> parameters() {
    return List.of();
  }

  /** Returns why this instance cannot be written so, with the fix if there is one. */
  default Optional<String> obstacle(I instance) {
    return Optional.empty();
  }

  /** Returns about how many coefficients the model has, without building it. */
  double coefficients(I instance, Parameters parameters);

  /**
   * Builds the model. Its objective is in the instance's units. With no known schedule the same
   * input always gives the same model, which {@code import} relies on.
   *
   * @param known the objective of a known schedule, or positive infinity; the model may leave out
   *     anything worse
   */
  Encoding encode(I instance, Parameters parameters, double known);

  /**
   * Builds the model as its paper states it, for a user to add rows to: it has every job, and no
   * reduction that such a row could make wrong. Its {@link Decoding#decode} keeps the solution's
   * own times. A model with no reductions can share its class with {@link #encode}.
   */
  Decoding plain(I instance, Parameters parameters);

  /** Returns about how many coefficients the plain model has. */
  default double plainCoefficients(I instance, Parameters parameters) {
    return coefficients(instance, parameters);
  }
}
