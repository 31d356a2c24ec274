package dev.taut.io.text;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Faults;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Steps through the lines that hold data, as words. Text after {@code #} or {@code ;} is skipped.
 */
final class Lines {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,2})?");
  private static final int LONGEST_PLAIN = 15;

  private final String file;
  private final String text;
  private final List<String> words = new ArrayList<>();
  private int position;
  private int line;
  private int nextLine = 1;

  Lines(String file, String text) {
    this.file = file;
    this.text = text;
  }

  /** Moves to the next line with data, and returns whether there is one. */
  boolean next() {
    words.clear();
    while (words.isEmpty() && position < text.length()) {
      line = nextLine++;
      readLine();
    }
    return !words.isEmpty();
  }

  /** Moves to a line that must be there and have from {@code fewest} to {@code most} words. */
  void expect(int fewest, int most, String what) {
    if (!next()) {
      throw new InvalidInputException(
          file + ": the file ends before " + what + "; copy the whole file again");
    }
    requireWords(fewest, most, what);
  }

  void requireWords(int fewest, int most, String what) {
    if (size() < fewest || size() > most) {
      throw fault(
          Words.quote(String.join(" ", words)) + " has " + Words.count(size(), "value"),
          "give " + what);
    }
  }

  int line() {
    return line;
  }

  int size() {
    return words.size();
  }

  String word(int index) {
    return words.get(index);
  }

  boolean isAllNumbers() {
    return words.stream().allMatch(Lines::isNumber);
  }

  static boolean isNumber(String word) {
    return NUMBER.matcher(word).matches();
  }

  double number(int index) {
    String word = word(index);
    long plain = 0;
    int at = 0;
    for (;
        at < word.length()
            && at < LONGEST_PLAIN
            && word.charAt(at) >= '0'
            && word.charAt(at) <= '9';
        at++) {
      plain = 10 * plain + (word.charAt(at) - '0');
    }
    if (at == word.length()) {
      return (double) plain;
    }
    double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw fault(Words.quote(word) + " is not a number", "write a number such as 12 or 2.5");
    }
    return value;
  }

  /** Reads a whole number from 0 to the limit on jobs. */
  int count(int index, String what) {
    double count = number(index);
    if (count != Math.rint(count) || count < 0 || count > Faults.MAX_JOBS) {
      throw fault(
          Words.quote(word(index)) + " cannot be " + what,
          "use a whole number up to the limit of " + Faults.MAX_JOBS);
    }
    return (int) count;
  }

  InvalidInputException fault(String problem, String fix) {
    return new InvalidInputException(file + ": line " + line + ": " + problem + "; " + fix);
  }

  private void readLine() {
    int start = position;
    boolean comment = false;
    while (true) {
      char letter = position < text.length() ? text.charAt(position) : '\n';
      if (letter <= ' ' || letter == '\u00a0' || letter == '#' || letter == ';') {
        if (!comment && start < position) {
          add(text.substring(start, position));
        }
        start = position + 1;
        comment |= letter == '#' || letter == ';';
      }
      position++;
      if (letter == '\n' || (letter == '\r' && !text.startsWith("\n", position))) {
        return;
      }
    }
  }

  private void add(String word) {
    if (words.size() > Faults.MAX_JOBS + 4) {
      throw fault(
          "the line has more values than the limit of " + Faults.MAX_JOBS + " jobs",
          "split the file");
    }
    words.add(word);
  }
}
