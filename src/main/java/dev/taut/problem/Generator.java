package dev.taut.problem;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.solver.Parameter;
import dev.taut.solver.Parameters;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Draws random instances. The same request always gives the same instance. */
public interface Generator<I extends Instance> {
  /**
   * What to draw.
   *
   * @param family one of {@link #families}
   * @param jobs at least 1
   * @param machines the generator chooses when it is empty
   * @param seed the seed
   * @param parameters checked numbers, and the texts named by {@link #choices}
   */
  record Request(String family, int jobs, OptionalInt machines, long seed, Parameters parameters) {}

  /** Returns the families' names, the default first. */
  List<String> families();

  /** Returns its numeric settings, such as "exponent" or "horizon". */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Returns its settings that are words, such as "mode", each with its values, the default first.
   */
  default Map<String, List<String>> choices() {
    return Map.of();
  }

  /**
   * Draws an instance.
   *
   * @throws InvalidInputException if the request makes no sense for the family
   */
  I generate(Request request);
}
