package dev.taut.io.table;

import dev.taut.document.table.Field;
import dev.taut.document.table.WorkingWeek;
import dev.taut.io.table.Columns.Column;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The one unit of a table's times. Where it has several, they become days, or else the shortest.
 */
final class TimeScale {
  private static final Pattern ELAPSED =
      Pattern.compile("(?:(\\d{1,5})-)?(\\d{1,6}):([0-5]\\d):([0-5]\\d)");
  private static final Pattern ELAPSED_HEADER = Pattern.compile("(?:elapsed|wall|run)(?:time)?");
  private static final Pattern SECONDS_HEADER = Pattern.compile("elapsedraw");

  private final WorkingWeek week;
  private final Set<String> seen = new TreeSet<>();
  private String unit;
  private boolean converted;

  TimeScale(Body body, List<Column> numeric, WorkingWeek week) {
    this.week = week;
    for (Column column : numeric) {
      if (column.meaning().field().kind() == Field.Kind.TIME) {
        seen.add(column.heading().isCalled(SECONDS_HEADER) ? "seconds" : column.meaning().unit());
        body.cells(column.index())
            .filter(
                cell ->
                    !cell.isEmpty()
                        && (!Character.isDigit(cell.charAt(cell.length() - 1))
                            || cell.indexOf(':') > 0))
            .flatMap(cell -> parse(column, cell).stream())
            .filter(number -> number.likeliest() != 0)
            .forEach(number -> seen.add(number.unit()));
      }
    }
    seen.remove("");
    unit = seen.stream().min(Comparator.comparingDouble(week::seconds)).orElse("");
    if (unit.equals("hours") && seen.contains(WorkingWeek.DAYS)) {
      unit = WorkingWeek.DAYS;
    }
  }

  /** Reads a number, or a cluster's elapsed time such as 1-00:05:00. */
  static Optional<NumberText> parse(Column column, String cell) {
    if (cell.indexOf(':') < 0 || !column.heading().isCalled(ELAPSED_HEADER)) {
      return NumberText.parse(cell);
    }
    Matcher parts = ELAPSED.matcher(cell);
    if (!parts.matches()) {
      return Optional.empty();
    }
    double seconds = parts.group(1) == null ? 0 : Double.parseDouble(parts.group(1));
    for (int part = 2; part <= 4; part++) {
      seconds = seconds * (part == 2 ? 24 : 60) + Double.parseDouble(parts.group(part));
    }
    return Optional.of(new NumberText(seconds, seconds, "seconds", ""));
  }

  /** Returns the unit, or an empty text where the table names none. */
  String unit() {
    return unit;
  }

  void useDays() {
    unit = WorkingWeek.DAYS;
  }

  /** Returns whether a number with no unit could be in any of several. */
  boolean isMixed() {
    return seen.size() > 1;
  }

  /** Converts a time from its own unit, or from the table's if it has none. */
  double time(double value, String own) {
    String from = from(own);
    return from.isEmpty() || unit.isEmpty() ? value : week.convert(value, from, unit);
  }

  /** Converts a price for each unit of time. */
  double price(double value, String per) {
    String from = from(per);
    return from.isEmpty() || unit.isEmpty() ? value : week.convert(value, unit, from);
  }

  private String from(String own) {
    if (own.isEmpty()) {
      return seen.size() == 1 ? seen.iterator().next() : "";
    }
    if (unit.isEmpty()) {
      unit = own;
    }
    converted |= !own.equals(unit);
    return own;
  }

  Optional<String> note() {
    boolean usedWeek =
        (converted || !Set.of(unit).containsAll(seen))
            && Stream.concat(seen.stream(), Stream.of(unit))
                .anyMatch(each -> week.seconds(each) > 3600);
    return Optional.of(unit)
        .filter(name -> !name.isEmpty())
        .map(
            name ->
                "times are in "
                    + name
                    + ", also in the options and the answer"
                    + (usedWeek
                        ? "; others are converted by " + week + ", which --working-week changes"
                        : ""));
  }
}
