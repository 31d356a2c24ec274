package dev.taut.model;

/** A term times a number. */
record Product(double factor, Term term) implements Term {}
