package dev.taut.engine.milp;

import dev.taut.model.Term;

/** A column of a {@link LinearModel}. An open side is an infinity. */
public record Variable(int index, String name, double lower, double upper, boolean integer)
    implements Term.Unknown {}
