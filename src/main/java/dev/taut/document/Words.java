package dev.taut.document;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Names and users' text as messages and files show them. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;

  private Words() {}

  /** Returns a constant as files spell it. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns a user's text in quotes, shortened, and harmless to a terminal. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + printable(shown) + '"';
  }

  /** Returns the text with each control character spelled out as an escape. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (Character.isISOControl(letter)) {
        shown.append(String.format(Locale.ROOT, "\\u%04x", (int) letter));
      } else {
        shown.append(letter);
      }
    }
    return shown.toString();
  }

  /** Returns a count with its noun, such as "1 job" or "2 jobs". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns the fix for an unknown name: the nearest known one, or else all of them. */
  public static String choose(String unknown, Collection<String> known) {
    return nearest(unknown, known)
        .map(name -> "did you mean " + quote(name) + "?")
        .orElseGet(() -> "use one of " + String.join(", ", known));
  }

  /** Returns the candidate that the text most likely misspells, if any is close. */
  public static Optional<String> nearest(String text, Collection<String> candidates) {
    if (text.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    String wanted = text.toLowerCase(Locale.ROOT);
    String best = null;
    int fewest = 2 + text.length() / 4;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - text.length()) < fewest) {
        int edits = edits(wanted, candidate.toLowerCase(Locale.ROOT));
        if (edits < fewest) {
          fewest = edits;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= to.length(); j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}
