package dev.taut.engine.milp;

/** A column of a {@link LinearModel}. An open side is an infinity. */
public record Variable(int index, String name, double lower, double upper, boolean integer) {}
