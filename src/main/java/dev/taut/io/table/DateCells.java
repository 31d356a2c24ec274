package dev.taut.io.table;

import dev.taut.document.Words;
import dev.taut.io.table.Columns.Column;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a table's dates. Which of two numbers is the day is learnt from all of them, or asked. */
final class DateCells {
  private static final Pattern DATE =
      Pattern.compile(
          "(?:(?<weekday>mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?(?<a>\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?(?<mark>[-/. ]) ?(?<b>\\d\\d?|[a-z]{3,9})(?:st|nd|rd|th)?[-/.,]? ?(?<=\\D|[a-z])'?(?<c>\\d{4}|\\d\\d?)"
              + "(?:[t ](?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.\\d+)?)? ?(?<half>[ap]m)?z?)?(?: a| ?\\*)?");
  private static final int LONGEST = 50;

  private final Body body;
  private final Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);

  DateCells(Body body, List<Column> columns, Optional<DateOrder> given) {
    this.body = body;
    given.ifPresent(order -> orders.retainAll(Set.of(order)));
    if (given.isEmpty()) {
      columns.stream()
          .flatMap(column -> body.cells(column.index()))
          .filter(DateCells::isDate)
          .forEach(cell -> orders.removeIf(order -> parse(cell, order).isEmpty()));
    }
  }

  static boolean isDate(String cell) {
    return Stream.of(DateOrder.values()).anyMatch(order -> parse(cell, order).isPresent());
  }

  /** Returns whether each cell of the column is empty, or one date beyond doubt. */
  boolean areClear(Column column) {
    return body.cells(column.index())
        .allMatch(cell -> NumberText.isNothing(cell) || readings(cell).size() == 1);
  }

  Optional<LocalDateTime> read(int row, Column column) {
    String cell = body.cell(row, column.index());
    List<LocalDateTime> readings = readings(cell);
    if (readings.size() > 1) {
      body.fault(
          row,
          column,
          Words.quote(cell)
              + " may be "
              + readings.get(0).toLocalDate()
              + " or "
              + readings.get(1).toLocalDate(),
          "pass --date-order dmy for the first, or --date-order mdy for the second");
    } else if (readings.isEmpty() && !NumberText.isNothing(cell)) {
      body.fault(
          row,
          column,
          Words.quote(cell)
              + (isDate(cell)
                  ? " does not fit the order of day and month in the table's dates"
                  : " is no date, though others in its column are"),
          "write all dates as in 2027-01-04");
    }
    return readings.stream().findFirst();
  }

  private List<LocalDateTime> readings(String cell) {
    return orders.stream().flatMap(order -> parse(cell, order).stream()).distinct().toList();
  }

  private static Optional<LocalDateTime> parse(String cell, DateOrder order) {
    Matcher parts = DATE.matcher(cell.toLowerCase(Locale.ROOT));
    if (cell.length() > LONGEST || !parts.matches()) {
      return Optional.empty();
    }
    String first = parts.group("a");
    String second = parts.group("b");
    boolean named = !isNumber(first) || !isNumber(second);
    boolean dayFirst = named ? isNumber(first) : order == DateOrder.DMY;
    try {
      LocalDate date;
      if (first.matches("\\d{4}")) {
        date =
            LocalDate.of(
                Integer.parseInt(first), month(second), Integer.parseInt(parts.group("c")));
      } else if (parts.group("c").length() == 1 || (!named && parts.group("mark").equals(" "))) {
        return Optional.empty();
      } else {
        int year = Integer.parseInt(parts.group("c"));
        date =
            LocalDate.of(
                year >= 100 ? year : year + (year < 70 ? 2000 : 1900),
                month(dayFirst ? second : first),
                Integer.parseInt(dayFirst ? first : second));
      }
      String weekday = parts.group("weekday");
      return weekday == null || Words.of(date.getDayOfWeek()).startsWith(weekday)
          ? Optional.of(date.atTime(time(parts)))
          : Optional.empty();
    } catch (DateTimeException | NumberFormatException noDate) {
      return Optional.empty();
    }
  }

  private static LocalTime time(Matcher parts) {
    if (parts.group("hour") == null) {
      return LocalTime.MIDNIGHT;
    }
    int hour = Integer.parseInt(parts.group("hour"));
    String half = parts.group("half");
    return LocalTime.of(
        half == null ? hour : hour % 12 + (half.equals("pm") ? 12 : 0),
        Integer.parseInt(parts.group("minute")),
        Integer.parseInt(Objects.requireNonNullElse(parts.group("second"), "0")));
  }

  private static int month(String text) {
    return isNumber(text)
        ? Integer.parseInt(text)
        : Stream.of(Month.values())
            .filter(month -> Words.of(month).startsWith(text))
            .mapToInt(Month::getValue)
            .findFirst()
            .orElse(0);
  }

  private static boolean isNumber(String text) {
    return Character.isDigit(text.charAt(0));
  }
}
