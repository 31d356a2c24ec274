package dev.taut.model;

import dev.taut.document.Words;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells a rule as {@link RuleParser} reads it. */
final class RuleText implements Term.Reader {
  /** An id that needs no quotes. */
  static final Pattern BARE_ID = Pattern.compile("[^\\s\\p{Z}\\p{Cc}()\"]++");

  private final StringBuilder text = new StringBuilder();

  private RuleText() {}

  static String sign(Comparison.Relation relation) {
    return switch (relation) {
      case AT_MOST -> "<=";
      case AT_LEAST -> ">=";
      case EQUAL -> "=";
    };
  }

  static String of(Rule rule) {
    return rule.alternatives().stream()
        .map(each -> side(each.left()) + " " + sign(each.relation()) + " " + side(each.right()))
        .collect(Collectors.joining(" or "));
  }

  static String of(Quantity quantity) {
    String id = quantity.job();
    if (quantity.kind() == Quantity.Kind.MAKESPAN) {
      return Words.of(quantity.kind());
    }
    if (!BARE_ID.matcher(id).matches() || id.chars().anyMatch(one -> "'[]{}".indexOf(one) >= 0)) {
      id = '"' + Words.printable(id.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }
    return Words.of(quantity.kind()) + "(" + id + ")";
  }

  private static String side(Term term) {
    RuleText side = new RuleText();
    term.read(side);
    return side.text.isEmpty() ? "0" : side.text.toString();
  }

  @Override
  public void unknown(double factor, Term.Unknown unknown) {
    signed(factor).append(Math.abs(factor) == 1 ? "" : size(factor) + " * ").append(unknown);
  }

  @Override
  public void number(double value) {
    signed(value).append(size(value));
  }

  private StringBuilder signed(double value) {
    return text.append(text.isEmpty() ? (value < 0 ? "-" : "") : (value < 0 ? " - " : " + "));
  }

  private static String size(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(Math.abs(value)).stripTrailingZeros().toPlainString()
        : Double.toString(Math.abs(value));
  }
}
