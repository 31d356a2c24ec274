package dev.taut.model;

/**
 * Two terms and how they relate: one alternative of a {@link Rule}.
 *
 * @param left the term on the left
 * @param relation how it relates to the other
 * @param right the term on the right
 */
public record Comparison(Term left, Relation relation, Term right) {
  /** How the left term relates to the right one. */
  public enum Relation {
    /** Written {@code <=}. */
    AT_MOST,
    /** Written {@code >=}. */
    AT_LEAST,
    /** Written {@code =}. */
    EQUAL
  }
}
