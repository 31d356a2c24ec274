package dev.taut.engine.milp.solution;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What a solution file says, before it is held against any model.
 *
 * @param solver whose format it is
 * @param entries the values; a variable that is absent is 0
 * @param columns how many variables the model had, where the file tells
 * @param objective the objective that the file states
 */
record Listing(String solver, List<Entry> entries, OptionalInt columns, OptionalDouble objective) {
  /** One variable's value. In a format that has no names, the name is empty and order counts. */
  record Entry(String name, double value) {}
}
