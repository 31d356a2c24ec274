package dev.taut.problem;

import dev.taut.api.InvalidInputException;
import dev.taut.document.LostDigits;
import dev.taut.document.Node;
import dev.taut.document.Words;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A flag that fills in or overrides one of an instance's own values. Problems may share a flag.
 *
 * @param flag such as {@code --deadline}
 * @param label what its help calls the value
 * @param help what it means for this problem, as a phrase
 * @param field the field of the document that it sets
 * @param repeats whether it may be given more than once
 * @param syntax how its text and the field's value answer to each other
 */
public record InstanceOption(
    String flag, String label, String help, String field, boolean repeats, Syntax syntax) {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,2})?");

  public static final InstanceOption MACHINES = number("machines", "M", "the number of machines");

  /** The ways between a flag's text and its field. */
  public interface Syntax {
    /**
     * Returns the field's new value.
     *
     * @param document the document so far, which may be unsound
     * @throws InvalidInputException if the text is malformed
     */
    Node read(String text, Node.Obj document);

    /** Returns the texts that give a valid value of the field, one for each use of the flag. */
    default List<String> spell(Node value) {
      return List.of(value instanceof Node.Text text ? text.text() : value.quoted());
    }
  }

  /** Returns the flag of a field that holds a number, named after it. */
  public static InstanceOption number(String field, String label, String help) {
    String flag = flagOf(field);
    return new InstanceOption(
        flag, label, help, field, false, (text, document) -> parse(flag, text));
  }

  /** Returns the flag of a field that holds a word, named after it. */
  public static InstanceOption word(String field, String label, String help) {
    return new InstanceOption(
        flagOf(field), label, help, field, false, (text, document) -> Node.of(text));
  }

  /** Reads a flag's number. Java's own parser would take "5d", "NaN" and hexadecimal. */
  public static Node.Num parse(String flag, String text) {
    if (!NUMBER.matcher(text.strip()).matches() || Double.isInfinite(Double.parseDouble(text))) {
      throw new InvalidInputException(
          flag
              + ": "
              + Words.quote(text)
              + " is not a number; write one such as 12 or 2.5, with no unit");
    }
    return new Node.Num(Double.parseDouble(text), LostDigits.isLong(text) ? text.strip() : null);
  }

  private static String flagOf(String field) {
    return "--" + field.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }
}
