package dev.taut.engine.milp;

/** A constraint of a {@link LinearModel}: terms, a relation and a number. */
public record Row(int index, String name, Terms terms, Sense sense, double limit) {
  /** How the terms relate to the limit. */
  public enum Sense {
    AT_MOST,
    AT_LEAST,
    EQUAL
  }

  public double lower() {
    return sense == Sense.AT_MOST ? Double.NEGATIVE_INFINITY : limit;
  }

  public double upper() {
    return sense == Sense.AT_LEAST ? Double.POSITIVE_INFINITY : limit;
  }
}
