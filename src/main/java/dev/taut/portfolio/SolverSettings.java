package dev.taut.portfolio;

import dev.taut.solver.Parameters;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * What a config says of one solver.
 *
 * @param name the solver's name, or "portfolio"
 * @param share its weight in the race
 * @param timeLimit the seconds that it may run
 * @param iterations its own limit on iterations
 * @param parameters its parameters, and those passed through to its engine
 */
public record SolverSettings(
    String name,
    OptionalDouble share,
    OptionalDouble timeLimit,
    OptionalLong iterations,
    Parameters parameters) {
  public static SolverSettings of(String name) {
    return new SolverSettings(
        name,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalLong.empty(),
        Parameters.NONE);
  }
}
