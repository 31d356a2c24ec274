package dev.taut.io.table;

import dev.taut.document.Place;
import dev.taut.document.Words;
import dev.taut.document.table.Field;
import dev.taut.document.table.Unread;
import dev.taut.io.grid.Grid;
import dev.taut.io.grid.TimeUnits;
import dev.taut.io.table.Columns.Column;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Holds a table to one unit of time and one of money. Nothing is converted: a day may have 8 hours
 * or 24, and the options and the answer would be in no unit that the user chose.
 */
final class Units {
  private static final String TIME = "time";

  private static final Pattern NO_PLAIN_TIME =
      Pattern.compile("(?is).*(?:%|percent|\\bh+[.:]?mm\\b).*");

  private record Use(String unit, String where) {}

  private final Body body;
  private final TimeScale scale;
  private final Map<String, Use> first = new HashMap<>();
  private final Set<String> namedInHeader = new HashSet<>();

  // A column's own hash code goes through all its field's headers, too slow for every cell.
  private final Map<Column, Integer> firstBare =
      new TreeMap<>(Comparator.comparingInt(Column::index));
  private final IdentityHashMap<Column, Integer> firstWithUnit = new IdentityHashMap<>();

  Units(Body body, TimeScale scale) {
    this.body = body;
    this.scale = scale;
    if (!scale.unit().isEmpty()) {
      first.put(TIME, new Use(scale.unit(), "another column"));
    }
  }

  void addHeader(Column column) {
    if (!column.meaning().unit().isEmpty()) {
      namedInHeader.add(dimension(column));
    }
    if (!dimension(column).equals(TIME)) {
      add(dimension(column), column.meaning().unit(), -1, column);
    }
    if (column.meaning().field().kind() == Field.Kind.TIME
        && NO_PLAIN_TIME.matcher(column.heading().text()).matches()) {
      body.fault(
          -1,
          column,
          "percentages and clock times are not read",
          "give plain times, and change the header");
    }
    if (!column.heading().currency().isEmpty()
        && column.meaning().field().kind() == Field.Kind.NUMBER) {
      refuseMoney(-1, column, "this column");
    }
    if (column.meaning().field().kind() == Field.Kind.MONEY) {
      add("currency", column.heading().currency(), -1, column);
      add("scale", column.heading().scale(), -1, column);
    }
  }

  void addCell(int row, Column column, NumberText number) {
    if (!number.unit().isEmpty()) {
      firstWithUnit.putIfAbsent(column, row);
    } else if (number.likeliest() != 0) {
      firstBare.putIfAbsent(column, row);
    }
    if (number.likeliest() != 0 && !dimension(column).equals(TIME)) {
      add(dimension(column), number.unit(), row, column);
    }
    if (!number.currency().isEmpty() && column.meaning().field().kind() != Field.Kind.MONEY) {
      refuseMoney(row, column, Words.quote(body.cell(row, column.index())));
    }
    add("currency", number.currency(), row, column);
  }

  /** A "Rate" of $80 is a price, the inverse of the rate at which time is saved. */
  private void refuseMoney(int row, Column column, String subject) {
    Field field = column.meaning().field();
    body.fault(
        row,
        column,
        subject + " is money, not a " + (field.kind() == Field.Kind.TIME ? "time" : field.name()),
        field.name().equals("rate")
            ? "pass --column unitCost=" + Grid.letter(column.index()) + " if it is a price"
            : "correct it, or choose another column with --column");
  }

  /** Takes in columns that name each row's unit of time. */
  void addTimeColumns(List<Unread> columns) {
    // Beside a quantity, a unit such as "m" or "m2" is not of time.
    columns.stream()
        .filter(
            column ->
                column.cells().stream()
                    .allMatch(
                        cell ->
                            cell.isEmpty()
                                || (!cell.equals("m") && TimeUnits.of(cell).isPresent())))
        .forEach(column -> addColumn(TIME, column, cell -> TimeUnits.of(cell).orElse("")));
  }

  /** Takes in columns that name each row's currency. */
  void addCurrencyColumns(List<Unread> columns) {
    columns.forEach(
        column -> addColumn(column.name(), column, cell -> cell.toUpperCase(Locale.ROOT)));
  }

  private void addColumn(String dimension, Unread column, Function<String, String> unitOf) {
    for (int row = 0; row < body.size(); row++) {
      String unit = unitOf.apply(column.cells().get(row));
      if (!NumberText.isNothing(unit)) {
        Use earlier = first.computeIfAbsent(dimension, key -> new Use(unit, "an earlier row"));
        if (!earlier.unit().equals(unit)) {
          body.faults()
              .add(
                  Place.job(row, ""),
                  column.name()
                      + " says "
                      + Words.quote(unit)
                      + ", but "
                      + earlier.where()
                      + " is in "
                      + Words.quote(earlier.unit()),
                  "convert them to one unit");
        }
      }
    }
  }

  /** A "2 weeks" among bare numbers suggests that those are in another unit. */
  Optional<String> finish() {
    firstBare.forEach(
        (column, bare) -> {
          Integer row = firstWithUnit.get(column);
          boolean isOpen =
              dimension(column).equals(TIME)
                  && scale.isMixed()
                  && column.meaning().unit().isEmpty();
          if (row == null && isOpen && column.meaning().field().kind() == Field.Kind.TIME) {
            body.fault(
                bare,
                column,
                Words.quote(body.cell(bare, column.index()))
                    + " has no unit, and the table has several",
                "name it in the header, as in \"Duration (days)\"");
          } else if (row != null && (isOpen || !namedInHeader.contains(dimension(column)))) {
            body.fault(
                row,
                column,
                Words.quote(body.cell(row, column.index()))
                    + " has a unit, and "
                    + Words.quote(body.cell(bare, column.index()))
                    + " in "
                    + body.address(bare, column.index())
                    + " has none",
                "write all in one unit, and name it in the header, as in \"Duration (days)\"");
          }
        });
    return scale
        .note()
        .or(
            () ->
                Optional.ofNullable(first.get(TIME))
                    .map(
                        use ->
                            "times are in " + use.unit() + ", also in the options and the answer"));
  }

  private void add(String dimension, String unit, int row, Column column) {
    if (unit.isEmpty()) {
      return;
    }
    Use earlier =
        first.computeIfAbsent(
            dimension,
            key -> new Use(unit, row < 0 ? column.toString() : body.address(row, column.index())));
    if (!earlier.unit().equals(unit)) {
      String subject = row < 0 ? "this column" : Words.quote(body.cell(row, column.index()));
      body.fault(
          row,
          column,
          subject + " is in " + unit + ", but " + earlier.where() + " is in " + earlier.unit(),
          "convert them to one unit");
    }
  }

  /** A unit of time in a column of money is what the money is paid per. */
  private static String dimension(Column column) {
    Field field = column.meaning().field();
    return field.kind() == Field.Kind.NUMBER ? field.name() : TIME;
  }
}
