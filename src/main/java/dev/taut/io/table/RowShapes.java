package dev.taut.io.table;

import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.io.grid.Grid;
import dev.taut.io.table.Columns.Column;
import java.util.Arrays;
import java.util.function.Predicate;

/** What a grid's rows hold in the columns that matter. */
final class RowShapes {
  private final Grid grid;
  private final int idColumn;
  private final int[] used;
  private final int[] numeric;
  private final int[] required;
  private final int[] links;

  RowShapes(Grid grid, Columns columns) {
    this.grid = grid;
    this.idColumn = columns.of(CommonFields.ID).map(Column::index).orElse(-1);
    this.used = indexes(columns, field -> true);
    this.numeric = indexes(columns, Field::isNumeric);
    this.required = indexes(columns, Field::isRequired);
    this.links = indexes(columns, field -> field.kind() == Field.Kind.LINKS);
  }

  Label id(int row) {
    return new Label(grid.cell(row, idColumn));
  }

  boolean hasIdColumn() {
    return idColumn >= 0;
  }

  /** Returns the row's id or, if it has none, its first cell. */
  Label label(int row) {
    int column = idColumn;
    for (int next = 0; grid.isEmpty(row, column); next++) {
      column = next;
    }
    return new Label(grid.cell(row, column));
  }

  /** Returns how many of the numeric fields hold a number. */
  int numbers(int row) {
    return count(row, numeric, NumberText::looksNumeric);
  }

  /** Returns the numeric fields' values, with 0 for anything else. */
  double[] values(int row) {
    return Arrays.stream(numeric)
        .mapToDouble(
            column ->
                NumberText.parse(grid.cell(row, column)).map(NumberText::likeliest).orElse(0.0))
        .toArray();
  }

  /** Returns how many fields hold more than a dash. */
  int filled(int row) {
    return count(row, used, cell -> !NumberText.isNothing(cell));
  }

  /** Returns whether every required field holds a number. */
  boolean isComplete(int row) {
    return count(row, required, NumberText::looksNumeric) == required.length;
  }

  boolean hasLinks(int row) {
    return count(row, links, cell -> !NumberText.isNothing(cell) && !cell.equals("0")) > 0;
  }

  /** Returns whether the row holds nothing but what may be ids among the links. */
  boolean hasOnlyLinks(int row) {
    return filled(row) == 1
        && count(row, links, cell -> !cell.isEmpty() && !new Label(cell).isProse()) == 1;
  }

  boolean hasSeveralNumericFields() {
    return numeric.length > 1;
  }

  boolean hasOneCell(int row) {
    return grid.row(row).stream().filter(cell -> !cell.isEmpty()).count() == 1;
  }

  /** Such as a line of dashes. */
  boolean isRule(int row) {
    return grid.row(row).stream().flatMapToInt(String::chars).noneMatch(Character::isLetterOrDigit);
  }

  /** Returns whether no complete row follows directly. */
  boolean endsBlock(int row) {
    return row + 1 == grid.rows() || grid.followsGap(row + 1) || !isComplete(row + 1);
  }

  boolean areAlike(int row, int other) {
    for (int column : used) {
      if (!grid.cell(row, column).equalsIgnoreCase(grid.cell(other, column))) {
        return false;
      }
    }
    return true;
  }

  private int count(int row, int[] columns, Predicate<String> test) {
    int count = 0;
    for (int column : columns) {
      count += test.test(grid.cell(row, column)) ? 1 : 0;
    }
    return count;
  }

  private static int[] indexes(Columns columns, Predicate<Field> wanted) {
    return columns.matched().stream()
        .filter(column -> wanted.test(column.meaning().field()))
        .mapToInt(Column::index)
        .toArray();
  }
}
