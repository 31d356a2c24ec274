package dev.taut.model;

/** A number as a term. */
record Constant(double value) implements Term {}
