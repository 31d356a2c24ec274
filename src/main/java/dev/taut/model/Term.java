package dev.taut.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A sum of unknowns, each with a factor, and of numbers. It never changes: every method returns a
 * new term or a {@link Rule}.
 *
 * <pre>{@code
 * Rule cured = end("pour").plus(5).atMost(start("frame"));
 * }</pre>
 */
public sealed interface Term permits Term.Unknown, Constant, Product, Sum {
  /** A value that a solver chooses, such as a {@link Quantity}. Only Taut implements it. */
  non-sealed interface Unknown extends Term {}

  /** Is told the parts of a term. */
  interface Reader {
    /** Takes one unknown with its factor. The same unknown may come again. */
    void unknown(double factor, Unknown unknown);

    /** Takes one number. */
    void number(double value);
  }

  /** Returns a number as a term. */
  static Term of(double number) {
    return new Constant(number);
  }

  /** Returns the sum of the terms, which is 0 if there are none. */
  static Term sum(Iterable<? extends Term> terms) {
    List<Term> parts = new ArrayList<>();
    terms.forEach(parts::add);
    return new Sum(parts.toArray(new Term[0]));
  }

  /** Returns this + other. */
  default Term plus(Term other) {
    return new Sum(this, other);
  }

  /** Returns this + number. */
  default Term plus(double number) {
    return plus(of(number));
  }

  /** Returns this − other. */
  default Term minus(Term other) {
    return plus(other.times(-1));
  }

  /** Returns this − number. */
  default Term minus(double number) {
    return plus(-number);
  }

  /** Returns factor · this. */
  default Term times(double factor) {
    return new Product(factor, this);
  }

  /** Returns the rule this ≤ other. */
  default Rule atMost(Term other) {
    return Rule.of(this, Comparison.Relation.AT_MOST, other);
  }

  /** Returns the rule this ≤ number. */
  default Rule atMost(double number) {
    return atMost(of(number));
  }

  /** Returns the rule this ≥ other. */
  default Rule atLeast(Term other) {
    return Rule.of(this, Comparison.Relation.AT_LEAST, other);
  }

  /** Returns the rule this ≥ number. */
  default Rule atLeast(double number) {
    return atLeast(of(number));
  }

  /** Returns the rule this = other. */
  default Rule equalTo(Term other) {
    return Rule.of(this, Comparison.Relation.EQUAL, other);
  }

  /** Returns the rule this = number. */
  default Rule equalTo(double number) {
    return equalTo(of(number));
  }

  /** Tells the reader each part, in the order written. */
  default void read(Reader reader) {
    Sum.read(this, reader);
  }
}
