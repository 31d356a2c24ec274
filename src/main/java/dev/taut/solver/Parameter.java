package dev.taut.solver;

/**
 * A numeric setting of a solver, model or generator.
 *
 * @param name its key in a config
 * @param standard its value when none is given; NaN where that depends on the instance
 * @param least its smallest value
 * @param most its largest value
 * @param description what it does, in a few words
 */
public record Parameter(
    String name, double standard, double least, double most, String description) {}
