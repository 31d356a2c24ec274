package dev.taut.engine.milp;

import dev.taut.model.Term;

/**
 * A term that the model's rows keep within narrower limits than its variables' bounds do, such as
 * an end that has a due date, or a sum of binaries of which one is 1. It adds no row: it only makes
 * big Ms smaller, so a false limit cuts solutions off.
 */
public record Bounded(Term term, double lower, double upper) implements Term.Unknown {
  public static Bounded above(Term term, double upper) {
    return new Bounded(term, Double.NEGATIVE_INFINITY, upper);
  }
}
