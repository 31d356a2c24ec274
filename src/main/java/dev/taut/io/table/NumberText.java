package dev.taut.io.table;

import dev.taut.io.grid.TimeUnits;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people write it.
 *
 * @param withPoint its value if a point is the decimal mark, or NaN if it cannot be
 * @param withComma its value if a comma is the decimal mark, or NaN if it cannot be
 * @param unit its unit of time, or empty
 * @param currency its currency, or empty
 */
record NumberText(double withPoint, double withComma, String unit, String currency) {
  private static final int LONGEST = 80;
  private static final int LONGEST_PLAIN = 15;
  private static final String CURRENCY =
      "[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|VND|Rs\\.?|kr\\.?|zł";
  private static final Pattern PARTS =
      Pattern.compile(
          "'?(?<sign>[+\\-−]?)(?<before>"
              + CURRENCY
              + ")?\\h*+(?<inner>[\\-−]?)"
              + "(?<digits>[.,]?\\d(?:[\\d.,'’]|\\h(?=\\d))*+)(?<exponent>[eE][+-]?\\d{1,3})?"
              + "\\h*+(?<after>"
              + CURRENCY
              + ")?\\h*+(?<per>/|per )?\\h*+(?:working |work |calendar )?(?<word>[\\p{L}()]*+)[.?]?");
  private static final Pattern WITH_POINT =
      Pattern.compile(
          "(?:\\d*+|[1-9]\\d{0,2}(?:[,'’\\h]\\d{3})++|[1-9]\\d?(?:,\\d\\d)+,\\d{3})(?:\\.\\d*+)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("(?:\\d*+|[1-9]\\d{0,2}(?:[.'’\\h]\\d{3})++)(?:,\\d++)?");
  private static final Pattern COUNTED =
      Pattern.compile("(?i)(?:core|cpu|gpu|proc|processor|node|machine|unit|worker)s?");
  private static final Map<String, String> SIGNS =
      Map.of("USD", "$", "US$", "$", "EUR", "€", "GBP", "£");
  private static final Set<String> NOTHING =
      Set.of("", "-", "--", "–", "—", "none", "n/a", "na", "nil", "null", "nan");

  static Optional<NumberText> parse(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return Optional.empty();
    }
    return simple(cell)
        .or(() -> cell.chars().anyMatch(Character::isDigit) ? decorated(cell) : Optional.empty());
  }

  /** Returns whether the cell is meant as a number, even if it cannot be read as one. */
  static boolean looksNumeric(String cell) {
    return !cell.isEmpty() && (Character.isDigit(cell.charAt(0)) || parse(cell).isPresent());
  }

  /** Returns whether the cell is empty, or a dash or a word that says so. */
  static boolean isNothing(String cell) {
    return cell.length() <= 4 && NOTHING.contains(cell.toLowerCase(Locale.ROOT));
  }

  boolean isAmbiguous() {
    return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
  }

  double with(DecimalMark mark) {
    return mark == DecimalMark.POINT ? withPoint : withComma;
  }

  /** Returns the value, taking the point for the decimal mark where either would do. */
  double likeliest() {
    return Double.isNaN(withPoint) ? withComma : withPoint;
  }

  /** Returns the mark that this number shows its table to use, if it shows one. */
  Optional<DecimalMark> mark() {
    if (Double.isNaN(withPoint)) {
      return Optional.of(DecimalMark.COMMA);
    }
    return Double.isNaN(withComma) ? Optional.of(DecimalMark.POINT) : Optional.empty();
  }

  /** Reads the commonest forms, such as 12, 2,5 and 9 days, many times faster than the patterns. */
  private static Optional<NumberText> simple(String cell) {
    int mark = endOfDigits(cell, 0);
    boolean hasMark = cell.startsWith(".", mark) || cell.startsWith(",", mark);
    int end = hasMark ? endOfDigits(cell, mark + 1) : mark;
    Optional<String> unit =
        end == cell.length() ? Optional.of("") : TimeUnits.of(cell.substring(end).stripLeading());
    boolean mayBeGrouped = end == mark + 4;
    if (mark == 0 || end == mark + 1 || mayBeGrouped || unit.isEmpty()) {
      return Optional.empty();
    }
    double value =
        hasMark || end > LONGEST_PLAIN
            ? Double.parseDouble(cell.substring(0, end).replace(',', '.'))
            : (double) Long.parseLong(cell, 0, end, 10);
    return Optional.of(
        new NumberText(
            cell.startsWith(",", mark) ? Double.NaN : value,
            cell.startsWith(".", mark) ? Double.NaN : value,
            unit.get(),
            ""));
  }

  private static int endOfDigits(String cell, int from) {
    int end = from;
    while (end < cell.length() && cell.charAt(end) >= '0' && cell.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static Optional<NumberText> decorated(String cell) {
    Matcher parts = PARTS.matcher(cell);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String word = parts.group("word");
    Optional<String> unit = TimeUnits.of(word);
    String currency =
        Objects.requireNonNullElse(
            parts.group("before"), Objects.requireNonNullElse(parts.group("after"), ""));
    // "$5m" is five million, not five minutes.
    boolean isScaled = !currency.isEmpty() && !word.isEmpty() && parts.group("per") == null;
    if (isScaled || (unit.isEmpty() && !word.isEmpty() && !COUNTED.matcher(word).matches())) {
      return Optional.empty();
    }
    String digits = parts.group("digits");
    String exponent = Objects.requireNonNullElse(parts.group("exponent"), "");
    double sign =
        parts.group("sign").replace("+", "").isEmpty() && parts.group("inner").isEmpty() ? 1 : -1;
    double withPoint =
        WITH_POINT.matcher(digits).matches() ? sign * value(digits, '.', exponent) : Double.NaN;
    boolean mayGroup = exponent.isEmpty() || digits.indexOf('.') < 0;
    double withComma =
        mayGroup && WITH_COMMA.matcher(digits).matches()
            ? sign * value(digits, ',', exponent)
            : Double.NaN;
    return Double.isNaN(withPoint) && Double.isNaN(withComma)
        ? Optional.empty()
        : Optional.of(
            new NumberText(
                withPoint, withComma, unit.orElse(""), SIGNS.getOrDefault(currency, currency)));
  }

  private static double value(String digits, char mark, String exponent) {
    StringBuilder plain = new StringBuilder();
    digits
        .chars()
        .filter(letter -> letter == mark || Character.isDigit(letter))
        .forEach(letter -> plain.append(letter == mark ? '.' : (char) letter));
    double mantissa = Double.parseDouble(plain.toString());
    double value = exponent.isEmpty() ? mantissa : Double.parseDouble(plain + exponent);
    return Double.isInfinite(value) || (value == 0 && mantissa != 0) ? Double.NaN : value;
  }
}
