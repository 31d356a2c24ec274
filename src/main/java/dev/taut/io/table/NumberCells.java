package dev.taut.io.table;

import dev.taut.document.LostDigits;
import dev.taut.document.Numbers;
import dev.taut.document.Place;
import dev.taut.document.Words;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import dev.taut.io.grid.Grid;
import dev.taut.io.table.Columns.Column;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads columns of numbers. Where a number has two values, the rest of the table must decide. */
final class NumberCells {
  private static final double STAND_IN = 1;
  private static final Set<String> DOLLAR_LIKE = Set.of("$", "£", "¥", "₹");
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{1,4}[-/.]\\d{1,2}[-/.](?:\\d.*)?|(?:\\p{L}{2,3} )\\d+[/.]\\d.*|(?i).*\\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\b.*");
  private static final Pattern CLOCK =
      Pattern.compile("(?i)(?:\\d+-)?\\d+[:h]\\d\\d.*|\\d\\d?\\h?[ap]m");
  private static final Pattern PACKED_DATE =
      Pattern.compile("(?:19|20)\\d\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])(?:\\d{4}|\\d{6})?");
  private static final Pattern PACKED_CLOCK = Pattern.compile("[0-2]\\d[0-5]\\d");
  private static final Pattern SCALED = Pattern.compile("(?i)(.*\\d)\\h?(k|m|mn|bn)(\\h?\\p{Sc})?");
  private static final Pattern ACCOUNTING_ZERO = Pattern.compile("\\p{Sc}\\h*+-|-\\h*+\\p{Sc}");

  private final Body body;
  private final List<Column> numeric;
  private final Optional<DecimalMark> given;
  private final Consumer<String> notes;
  private final Units units;
  final TimeScale scale;
  private final Map<Integer, Set<DecimalMark>> marksOfColumn = new HashMap<>();
  private @Nullable Set<DecimalMark> marksOfTable;
  private boolean hasExplained;

  NumberCells(Body body, Columns columns, TableOptions options, Consumer<String> notes) {
    this.body = body;
    this.numeric =
        columns.matched().stream().filter(column -> column.meaning().field().isNumeric()).toList();
    this.given = options.decimal();
    this.notes = notes;
    this.scale = new TimeScale(body, numeric, options.week());
    this.units = new Units(body, scale);
  }

  /** Text in a row whose value is not needed, such as a #DIV/0!, counts as an empty cell. */
  double[] read(Column column, IntPredicate needed) {
    units.addHeader(column);
    double[] values = new double[body.size()];
    Arrays.setAll(values, row -> value(row, column, needed));
    for (int row = 0; row < values.length; row++) {
      String cell = body.cell(row, column.index());
      if (LostDigits.isLong(cell) && !body.unreadable().get(row)) {
        Place place = Place.job(row, column.meaning().field().name());
        body.faults().lostDigits().see(place, cell, values[row]);
      }
    }
    refuseDates(column, values);
    return values;
  }

  /** Ends the reading, and returns the table's unit of time if it names one. */
  Optional<String> finish(Table table) {
    units.addTimeColumns(table.unread("(?:time|duration)?units?|uom"));
    if (numeric.stream().anyMatch(column -> column.meaning().field().kind() == Field.Kind.MONEY)) {
      units.addCurrencyColumns(table.unread("currency|ccy"));
    }
    return units.finish();
  }

  /** Dates and clock times with no separators pass for numbers. */
  private void refuseDates(Column column, double[] values) {
    if (column.meaning().field().kind() != Field.Kind.TIME
        || column.meaning().fit() == Vocabulary.Fit.OWN_NAME) {
      return;
    }
    String cell = body.cell(0, column.index());
    if (values[0] > 1e7 && body.cells(column.index()).allMatch(PACKED_DATE.asMatchPredicate())) {
      body.fault(
          0,
          column,
          Words.quote(cell) + " is a date",
          "give plain numbers, such as the days since the start");
    } else if (body.cells(column.index()).allMatch(PACKED_CLOCK.asMatchPredicate())
        && body.cells(column.index()).anyMatch(time -> time.matches("0[1-9].."))) {
      body.fault(
          0,
          column,
          Words.quote(cell) + " is a clock time",
          "give plain numbers of hours or minutes");
    }
  }

  private double value(int row, Column column, IntPredicate needed) {
    String cell = body.cell(row, column.index());
    Field field = column.meaning().field();
    Matcher scaled =
        field.kind() == Field.Kind.MONEY && cell.length() < 40 ? SCALED.matcher(cell) : null;
    int zeros = 0;
    if (scaled != null && scaled.matches()) {
      zeros =
          switch (Character.toLowerCase(scaled.group(2).charAt(0))) {
            case 'k' -> 3;
            case 'm' -> 6;
            default -> 9;
          };
      cell = scaled.group(1) + Objects.requireNonNullElse(scaled.group(3), "");
    }
    Optional<NumberText> parsed = TimeScale.parse(column, cell);
    if (parsed.isEmpty()) {
      return needed.test(row) ? noNumber(row, column, cell) : Double.NaN;
    }
    NumberText number = parsed.get();
    units.addCell(row, column, number);
    double value = asWritten(row, column, cell, number);
    value = zeros == 0 ? value : BigDecimal.valueOf(value).movePointRight(zeros).doubleValue();
    String unit = number.unit().isEmpty() ? column.meaning().unit() : number.unit();
    if (field.kind() == Field.Kind.TIME) {
      return scale.time(value, unit);
    }
    return CommonFields.isPerTime(field) ? scale.price(value, unit) : value;
  }

  private double asWritten(int row, Column column, String cell, NumberText number) {
    if (isStored(row, column)) {
      return number.likeliest();
    }
    if (given.isPresent() && Double.isNaN(number.with(given.get()))) {
      body.fault(
          row,
          column,
          Words.quote(cell) + " does not fit --decimal " + Words.of(given.get()),
          "correct it, or drop the option");
      return STAND_IN;
    }
    return given
        .map(number::with)
        .orElseGet(
            () -> number.isAmbiguous() ? settle(row, column, cell, number) : number.likeliest());
  }

  private double noNumber(int row, Column column, String cell) {
    if (NumberText.isNothing(cell) && !column.meaning().field().isRequired()) {
      return Double.NaN;
    }
    if (ACCOUNTING_ZERO.matcher(cell).matches()) {
      return 0;
    }
    String quoted = Words.quote(cell);
    boolean isShort = cell.length() < 40 && cell.chars().anyMatch(Character::isDigit);
    if (cell.isEmpty()) {
      body.fault(row, column, "the cell is empty", "give a number, or delete the row");
    } else if (isShort && DATE.matcher(cell).matches()) {
      body.fault(
          row,
          column,
          quoted + " is a date",
          "give a plain number, such as the days since the start");
    } else if (isShort && CLOCK.matcher(cell).matches()) {
      body.fault(
          row,
          column,
          quoted + " is a clock time",
          "give a plain number of hours, minutes or seconds");
    } else if (cell.startsWith("=")) {
      body.fault(
          row,
          column,
          quoted + " is a formula with no saved value",
          "open the file in a spreadsheet and save it");
    } else {
      body.fault(row, column, quoted + " is not a number", "write a number such as 12 or 2.5");
    }
    return STAND_IN;
  }

  private double settle(int row, Column column, String cell, NumberText number) {
    Set<DecimalMark> marks = marks(column);
    if (marks.isEmpty()) {
      marks = marksOfTable();
    }
    if (marks.isEmpty() && suggestsPoint(cell, number)) {
      marks = Set.of(DecimalMark.POINT);
    }
    if (marks.size() != 1) {
      body.fault(
          row,
          column,
          Words.quote(cell)
              + " may be "
              + Numbers.exact(number.withPoint())
              + " or "
              + Numbers.exact(number.withComma()),
          "pass --decimal point for the first, or --decimal comma for the second");
      return STAND_IN;
    }
    double value = number.with(marks.iterator().next());
    if (!hasExplained && !cell.equals(Numbers.exact(value))) {
      hasExplained = true;
      notes.accept(
          Words.quote(cell)
              + " in "
              + body.address(row, column.index())
              + " is read as "
              + Numbers.exact(value)
              + "; --decimal says otherwise");
    }
    return value;
  }

  /** Where decimals have commas, cells are split by semicolons and dollars are rare. */
  private boolean suggestsPoint(String cell, NumberText number) {
    char separator = body.grid().separator();
    if (!number.currency().isEmpty()) {
      return DOLLAR_LIKE.contains(number.currency()) && cell.indexOf(',') >= 0;
    }
    if (separator == ','
        && numeric.stream().anyMatch(column -> DOLLAR_LIKE.contains(column.heading().currency()))) {
      return true;
    }
    return cell.indexOf('.') >= 0
        && (separator == ','
            || (separator != ';'
                && separator != Grid.NO_SEPARATOR
                && number.withComma() % 10 != 0));
  }

  private Set<DecimalMark> marksOfTable() {
    if (marksOfTable == null) {
      marksOfTable =
          numeric.stream().flatMap(column -> marks(column).stream()).collect(Collectors.toSet());
    }
    return marksOfTable;
  }

  private Set<DecimalMark> marks(Column column) {
    return marksOfColumn.computeIfAbsent(
        column.index(),
        index ->
            IntStream.range(0, body.size())
                .filter(row -> !isStored(row, column))
                .mapToObj(row -> NumberText.parse(body.cell(row, index)).flatMap(NumberText::mark))
                .flatMap(Optional::stream)
                .collect(Collectors.toSet()));
  }

  private boolean isStored(int row, Column column) {
    return body.grid().isStoredAsNumber(body.source(row, column.index()), column.index());
  }
}
