package dev.taut.engine.milp;

import dev.taut.model.Comparison.Relation;

/** A constraint of a {@link LinearModel}: terms, a relation and a number. */
public record Row(int index, String name, Terms terms, Relation sense, double limit) {
  public double lower() {
    return sense == Relation.AT_MOST ? Double.NEGATIVE_INFINITY : limit;
  }

  public double upper() {
    return sense == Relation.AT_LEAST ? Double.POSITIVE_INFINITY : limit;
  }

  /** Returns whether the values keep it, within a tolerance relative to the size of its terms. */
  boolean holds(Values values, double tolerance) {
    double size = 1;
    for (int term = 0; term < terms.size(); term++) {
      size += Math.abs(terms.coefficient(term) * values.at(terms.variable(term)));
    }
    double value = terms.valueAt(values);
    return value >= lower() - tolerance * size && value <= upper() + tolerance * size;
  }
}
