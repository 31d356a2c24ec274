package dev.taut.io.grid;

import dev.taut.document.Numbers;
import dev.taut.document.file.InputLimits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a workbook's cells into text that keeps what their formats say: a date, or a unit. */
final class WorkbookCells {
  private static final Pattern LITERAL =
      Pattern.compile(
          "\"[^\"]*+\"|\\\\.|[_*].|\\[(?![hms]++])[^\\]]*+]|General", Pattern.CASE_INSENSITIVE);
  private static final Pattern DATE_PART = Pattern.compile("[ymdhs]");
  private static final Pattern SUFFIX =
      Pattern.compile("(?:[0#]|General)((?:\"[^\"]*+\"|\\\\.| )++)(?:;|$)");
  private static final Pattern SYMBOL = Pattern.compile("\\[\\$(\\p{Sc})|(?<!\\[)(\\p{Sc})");
  private static final String DATE = "date";
  private static final String CLOCK = "clock";
  private static final String PERCENT = "%";
  private static final int MOST_INDENTS = 15;
  private static final double LAST_DATE = 3e6;

  private static final MathContext DIGITS = new MathContext(15);

  private record Value(String text, boolean isNumber) {}

  private record Merged(Value value, int lastRow) {}

  private static final Value EMPTY = new Value("", false);

  private final Grid grid;
  private final int mostRows;
  private final NavigableMap<Integer, Value> row = new TreeMap<>();
  private final Map<Integer, Map<Integer, Integer>> mergesByRow = new HashMap<>();
  private final Map<Integer, Merged> reachingDown = new HashMap<>();
  private LocalDate dayZero = LocalDate.of(1899, 12, 30);
  private final Map<String, String> meanings = new HashMap<>();

  /** The library makes room for every cell up to a row's last, even if that is only coloured. */
  private long spanned;

  WorkbookCells(Grid grid, int mostRows) {
    this.grid = grid;
    this.mostRows = mostRows;
  }

  boolean wantsAll() {
    return mostRows == Integer.MAX_VALUE;
  }

  boolean hasEnough() {
    return grid.rows() >= mostRows;
  }

  void countDatesFrom1904(boolean does) {
    dayZero = does ? LocalDate.of(1904, 1, 1) : dayZero;
  }

  /** Before any row, says that a cell reaches down to a later row. */
  void merge(int column, int firstRow, int lastRow) {
    if (lastRow > firstRow) {
      mergesByRow.computeIfAbsent(firstRow, number -> new HashMap<>()).put(column, lastRow);
    }
  }

  void text(int column, String text) {
    row.put(column, new Value(text, false));
  }

  /** A cell's indent is as good a sign of an outline as blanks before its text. */
  void text(int column, String text, int indent) {
    text(column, "  ".repeat(Math.max(0, Math.min(indent, MOST_INDENTS))) + text);
  }

  void number(int column, double stored, int formatId, String format) {
    // A spreadsheet shows 15 digits, and means no more.
    double value =
        stored == Math.rint(stored) || !Double.isFinite(stored)
            ? stored
            : new BigDecimal(stored, DIGITS).doubleValue();
    row.put(column, new Value(shown(value, meaning(formatId, format)), true));
  }

  void endRow(int number) {
    reachingDown.values().removeIf(merged -> merged.lastRow() < number);
    // Merged headers are not repeated: they stand above no number.
    if (!reachingDown.isEmpty()
        && row.values().stream()
            .anyMatch(value -> value.isNumber() || value.text().matches("\\d.*"))) {
      reachingDown.forEach((column, merged) -> row.putIfAbsent(column, merged.value()));
    }
    mergesByRow
        .getOrDefault(number, Map.of())
        .forEach(
            (column, last) ->
                reachingDown.put(column, new Merged(row.getOrDefault(column, EMPTY), last)));
    int width = row.isEmpty() ? 0 : row.lastKey() + 1;
    spanned += width;
    if (spanned > 10L * InputLimits.CELLS) {
      throw InputLimits.exceeded(grid.file(), InputLimits.CELLS, "cells");
    }
    for (int column = 0; column < width; column++) {
      Value value = row.getOrDefault(column, EMPTY);
      grid.add(value.text(), value.isNumber());
    }
    grid.endRow(number);
    row.clear();
  }

  private String shown(double value, String meaning) {
    if (meaning.equals(DATE) && value >= 1 && value < LAST_DATE) {
      return dayZero
          .atStartOfDay()
          .plusSeconds(Math.round(value * Duration.ofDays(1).toSeconds()))
          .toString()
          .replace("T00:00", "")
          .replace('T', ' ');
    }
    if (meaning.equals(PERCENT)) {
      return Numbers.brief(100 * value) + PERCENT;
    }
    return meaning.equals(DATE) || meaning.equals(CLOCK)
        ? clock(value)
        : Numbers.exact(value) + meaning;
  }

  private String meaning(int id, String format) {
    // The built-in formats of dates and times, which a workbook does not spell out.
    if (((id >= 18 && id <= 21) || (id >= 45 && id <= 47))) {
      return CLOCK;
    }
    if (((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58))) {
      return DATE;
    }
    if ((id == 9 || id == 10)) {
      return PERCENT;
    }
    return format.isEmpty() || format.length() > 255
        ? ""
        : meanings.computeIfAbsent(format, WorkbookCells::meaningOf);
  }

  private static String meaningOf(String format) {
    String codes = LITERAL.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    if (DATE_PART.matcher(codes).find()) {
      return codes.contains(":") && !codes.contains("d") ? CLOCK : DATE;
    }
    if (codes.contains(PERCENT)) {
      return PERCENT;
    }
    Matcher symbol = SYMBOL.matcher(format);
    if (symbol.find()) {
      return " " + Objects.requireNonNullElse(symbol.group(1), symbol.group(2));
    }
    Matcher suffix = SUFFIX.matcher(format);
    return suffix.find()
        ? TimeUnits.of(suffix.group(1).replaceAll("[\"\\\\]", "").strip())
            .map(unit -> " " + unit)
            .orElse("")
        : "";
  }

  private static String clock(double days) {
    long seconds = Math.round(days * Duration.ofDays(1).toSeconds());
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
