package dev.taut.model;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a rule's text. Nothing nests, so it never recurses.
 *
 * <pre>
 * rule       = comparison { "or" comparison }
 * comparison = sum ( "&lt;=" | "&gt;=" | "=" ) sum
 * sum        = [ "+" | "-" ] term { ( "+" | "-" ) term }
 * term       = number | [ number "*" ] ( kind "(" id ")" | "makespan" )
 * </pre>
 */
final class RuleParser {
  private static final int SHOWN = 20;
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]*+");
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d*+)?+|\\.\\d++");
  private static final Pattern EXPONENT = Pattern.compile("[eE][+-]?\\d");
  private static final Pattern WORD = Pattern.compile("[A-Za-z_]++");
  private static final Pattern OR = Pattern.compile("or(?![A-Za-z_])");
  private static final Pattern HEX = Pattern.compile("u\\p{XDigit}{4}");
  private static final List<String> KINDS =
      Arrays.stream(Quantity.Kind.values()).map(Words::of).toList();

  private final String text;
  private int at;

  RuleParser(String text) {
    this.text = text;
  }

  Rule rule() {
    List<Comparison> alternatives = new ArrayList<>();
    do {
      alternatives.add(new Comparison(sum(), relation(), sum()));
    } while (!take(OR).isEmpty());
    if (at < text.length()) {
      throw fault(
          text.startsWith("*", at) || text.startsWith("/", at)
              ? "write a factor as a decimal before its term, as in 0.5 * end(a)"
              : "expected +, - or \"or\"; for \"and\", or a second comparison, write two rules");
    }
    return new Rule(List.copyOf(alternatives));
  }

  private Comparison.Relation relation() {
    for (Comparison.Relation relation : Comparison.Relation.values()) {
      if (take(RuleText.sign(relation))) {
        return relation;
      }
    }
    throw fault(
        text.startsWith("<", at) || text.startsWith(">", at)
            ? "there is no strict comparison; use <= or >=, and add a step to one side"
            : text.startsWith("*", at) || text.startsWith("/", at)
                ? "write a factor as a decimal before its term, as in 0.5 * end(a)"
                : "expected +, -, <=, >= or =");
  }

  private Term sum() {
    List<Term> terms = new ArrayList<>();
    while (true) {
      if (take("-")) {
        terms.add(term().times(-1));
      } else if (take("+") || terms.isEmpty()) {
        terms.add(term());
      } else {
        return Term.sum(terms);
      }
    }
  }

  private Term term() {
    String digits = take(NUMBER);
    if (digits.isEmpty()) {
      return quantity();
    }
    double number = Double.parseDouble(digits);
    if (!ahead(EXPONENT).isEmpty()) {
      throw fault("write the number as a plain decimal, with no exponent");
    }
    if (digits.length() > 2 * SHOWN
        || new BigDecimal(digits).compareTo(BigDecimal.valueOf(number)) != 0) {
      at -= digits.length();
      throw fault("the number has too many digits; use at most 15");
    }
    return take("*") ? quantity().times(number) : Term.of(number);
  }

  private Quantity quantity() {
    String word = take(WORD);
    if (!KINDS.contains(word)) {
      at -= word.length();
      throw fault(
          word.isEmpty()
              ? "expected a number, makespan, or a term such as start(ID)"
              : Words.quote(word) + " is not a term; " + Words.choose(word, KINDS));
    }
    Quantity.Kind kind = Quantity.Kind.valueOf(word.toUpperCase(Locale.ROOT));
    if (kind == Quantity.Kind.MAKESPAN) {
      return Quantity.makespan();
    }
    if (!take("(")) {
      throw fault("expected a job's id in brackets, as in " + word + "(dig)");
    }
    String id = take("\"") ? quotedId() : take(RuleText.BARE_ID);
    if (id.isEmpty()) {
      throw fault("expected a job's id");
    }
    if (!take(")")) {
      throw fault("expected \")\"; put an id with a space, quote or bracket in double quotes");
    }
    return new Quantity(kind, id);
  }

  /** Reads the rest of a JSON string. */
  private String quotedId() {
    StringBuilder id = new StringBuilder();
    while (at < text.length()) {
      char letter = text.charAt(at++);
      if (letter == '"') {
        return id.toString();
      }
      id.append(letter == '\\' ? escaped() : letter);
    }
    throw fault("the id's closing quote is missing; add it");
  }

  private char escaped() {
    if (!ahead(HEX).isEmpty()) {
      at += 5;
      return (char) Integer.parseInt(text.substring(at - 4, at), 16);
    }
    int known = at < text.length() ? "\"\\/bfnrt".indexOf(text.charAt(at)) : -1;
    if (known < 0) {
      throw fault("this is no escape of JSON; write a backslash as \\\\");
    }
    at++;
    return "\"\\/\b\f\n\r\t".charAt(known);
  }

  private boolean take(String sign) {
    at += ahead(SPACE).length();
    boolean found = text.startsWith(sign, at);
    at += found ? sign.length() : 0;
    return found;
  }

  private String take(Pattern pattern) {
    at += ahead(SPACE).length();
    String found = ahead(pattern);
    at += found.length();
    return found;
  }

  private String ahead(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    return matcher.lookingAt() ? matcher.group() : "";
  }

  private InvalidInputException fault(String fix) {
    String place =
        at < text.length()
            ? "at character "
                + (at + 1)
                + ", "
                + Words.quote(text.substring(at, Math.min(text.length(), at + SHOWN)))
            : "at its end";
    return new InvalidInputException(Words.quote(text) + " is malformed " + place + ": " + fix);
  }
}
