package dev.taut.api;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One solver's part in a solve.
 *
 * @param name the solver's name
 * @param outcome what became of it
 * @param objective the best objective among its own schedules
 * @param bound the best bound that it proved
 * @param seconds how long it ran
 * @param reason why it was skipped or failed, or its own remark on how it ended
 */
public record SolverReport(
    String name,
    Outcome outcome,
    OptionalDouble objective,
    OptionalDouble bound,
    double seconds,
    Optional<String> reason) {}
