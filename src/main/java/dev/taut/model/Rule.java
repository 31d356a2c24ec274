package dev.taut.model;

import dev.taut.api.InvalidInputException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Comparisons of which at least one must hold. It never changes. Make one from two {@link Term}s,
 * or from its text; two rules are equal if their texts are.
 *
 * <pre>{@code
 * Rule apart = end("dig").atMost(start("steel")).or(end("steel").atMost(start("dig")));
 * Rule same = Rule.parse("end(dig) <= start(steel) or end(steel) <= start(dig)");
 * }</pre>
 */
public final class Rule {
  private final List<Comparison> alternatives;

  Rule(List<Comparison> alternatives) {
    this.alternatives = alternatives;
  }

  static Rule of(Term left, Comparison.Relation relation, Term right) {
    return new Rule(List.of(new Comparison(left, relation, right)));
  }

  /**
   * Reads a rule's text.
   *
   * @throws InvalidInputException if it is malformed; the message points at the place
   */
  public static Rule parse(String text) {
    return new RuleParser(text).rule();
  }

  /** Returns the rule that this one holds, or the other, or both. */
  public Rule or(Rule other) {
    return new Rule(Stream.concat(alternatives.stream(), other.alternatives.stream()).toList());
  }

  /**
   * Returns the rule that this one holds whenever the condition is above 0. The condition is
   * usually a term that is 0 or 1, such as {@code mode("pour").minus(1)}.
   */
  public Rule onlyIf(Term condition) {
    return or(condition.atMost(0));
  }

  /** Returns the comparisons, in the order written. */
  public List<Comparison> alternatives() {
    return alternatives;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return RuleText.of(this);
  }
}
