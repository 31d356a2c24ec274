package dev.taut.engine.milp.solution;

import dev.taut.check.Rejection;
import dev.taut.document.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A line of a solution file that is not blank, without its outer spaces. */
record Line(int number, String text) {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  // Double.parseDouble would also take "NaN", "1f" and "0x1p3".
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");

  static List<Line> allOf(String text) {
    List<String> raw = text.lines().toList();
    return IntStream.range(0, raw.size())
        .mapToObj(at -> new Line(at + 1, raw.get(at).strip()))
        .filter(line -> !line.text.isEmpty())
        .toList();
  }

  /** Returns the position of the first line that starts so, or -1. */
  static int indexOf(List<Line> lines, String prefix) {
    return IntStream.range(0, lines.size())
        .filter(at -> lines.get(at).startsWith(prefix))
        .findFirst()
        .orElse(-1);
  }

  static Optional<Line> find(List<Line> lines, String prefix) {
    return lines.stream().filter(line -> line.startsWith(prefix)).findFirst();
  }

  /** Returns the lines as one text, with the blank lines between them. */
  static String joined(List<Line> lines) {
    StringBuilder text = new StringBuilder();
    int previous = lines.get(0).number;
    for (Line line : lines) {
      text.append("\n".repeat(line.number - previous)).append(line.text);
      previous = line.number;
    }
    return text.toString();
  }

  boolean startsWith(String prefix) {
    return text.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  /** Returns what follows the first occurrence of the mark. */
  Line after(String mark) {
    int at = text.indexOf(mark);
    return new Line(number, at < 0 ? "" : text.substring(at + mark.length()).strip());
  }

  List<String> words() {
    return SPACES.splitAsStream(text).toList();
  }

  /** Returns a word, counted from 0. */
  String word(int position) {
    List<String> words = words();
    if (position >= words.size()) {
      throw broken(Words.quote(text) + " is incomplete");
    }
    return words.get(position);
  }

  double value(int position) {
    return parse(word(position));
  }

  int count(int position) {
    double value = value(position);
    if (value != (int) value) {
      throw broken(Words.quote(word(position)) + " is not a count");
    }
    return (int) value;
  }

  /** Returns the finite number that a part of this line spells. */
  double parse(String word) {
    return decimal(word).orElseThrow(() -> broken(Words.quote(word) + " is not a number"));
  }

  static OptionalDouble decimal(String word) {
    double value = DECIMAL.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  Rejection broken(String why) {
    return new Rejection("line " + number + ": " + why);
  }
}
