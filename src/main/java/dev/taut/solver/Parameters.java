package dev.taut.solver;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.util.List;
import java.util.Map;

/**
 * The values that the user gave a solver, model or generator.
 *
 * @param numbers values of its declared {@link Parameter}s
 * @param texts an engine's own settings, or a generator's choices, passed on as they are
 */
public record Parameters(Map<String, Double> numbers, Map<String, String> texts) {
  public static final Parameters NONE = new Parameters(Map.of(), Map.of());

  public double get(Parameter parameter) {
    return get(parameter, parameter.standard());
  }

  /** Returns the given value, or else a default that depends on the instance. */
  public double get(Parameter parameter, double otherwise) {
    return numbers.getOrDefault(parameter.name(), otherwise);
  }

  /**
   * Checks the numbers against what their owner declares.
   *
   * @throws InvalidInputException if one is unknown or out of range
   */
  public Parameters checked(String owner, List<Parameter> declared) {
    List<String> names = declared.stream().map(Parameter::name).toList();
    numbers.forEach(
        (name, value) -> {
          if (!names.contains(name)) {
            String fix = names.isEmpty() ? "leave it out" : Words.choose(name, names);
            throw new InvalidInputException(
                owner + " has no parameter " + Words.quote(name) + "; " + fix);
          }
          Parameter parameter = declared.get(names.indexOf(name));
          if (!(value >= parameter.least() && value <= parameter.most())) {
            throw new InvalidInputException(
                String.format(
                    "%s: %s is %s; use %s to %s",
                    owner,
                    name,
                    Numbers.exact(value),
                    Numbers.exact(parameter.least()),
                    Numbers.exact(parameter.most())));
          }
        });
    return this;
  }
}
