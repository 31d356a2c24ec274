package dev.taut.io.table;

import dev.taut.document.Words;
import dev.taut.io.table.Columns.Column;
import dev.taut.table.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Holds a table to one unit of time and one of money. Nothing is converted: a day may have 8 hours
 * or 24, and the options and the answer would be in no unit that the user chose.
 */
final class Units {
  private static final String TIME = "time";

  private record Use(String unit, String where) {}

  private final Body body;
  private final Map<String, Use> first = new HashMap<>();
  private final Set<String> namedInHeader = new HashSet<>();
  private final Map<Column, Integer> firstBare = new LinkedHashMap<>();
  private final Map<Column, Integer> firstWithUnit = new HashMap<>();

  Units(Body body) {
    this.body = body;
  }

  void addHeader(Column column) {
    if (!column.meaning().unit().isEmpty()) {
      namedInHeader.add(dimension(column));
    }
    add(dimension(column), column.meaning().unit(), -1, column);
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
    if (number.likeliest() != 0) {
      add(dimension(column), number.unit(), row, column);
    }
    if (!number.currency().isEmpty() && column.meaning().field().kind() == Field.Kind.TIME) {
      body.fault(
          row,
          column,
          Words.quote(body.cell(row, column.index())) + " is money, not a time",
          "correct it, or choose another column with --column");
    }
    add("currency", number.currency(), row, column);
  }

  /** A "2 weeks" among bare numbers suggests that those are in another unit. */
  Optional<String> finish() {
    firstBare.forEach(
        (column, bare) -> {
          Integer row = firstWithUnit.get(column);
          if (row != null && !namedInHeader.contains(dimension(column))) {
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
    return Optional.ofNullable(first.get(TIME)).map(Use::unit);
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
