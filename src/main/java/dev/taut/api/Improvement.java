package dev.taut.api;

import java.util.OptionalDouble;

/**
 * The state of a solve just after its schedule or its bound got better.
 *
 * @param seconds the time since the solve began
 * @param solver who made the improvement
 * @param objective the best objective so far, if there is a schedule
 * @param bound the best bound so far
 */
public record Improvement(double seconds, String solver, OptionalDouble objective, double bound) {}
