package dev.taut.io.table;

import dev.taut.document.Faults;
import dev.taut.document.Place;
import dev.taut.io.grid.Grid;
import dev.taut.io.table.Columns.Column;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's job rows, counted from 0, and the faults found in them.
 *
 * @param summaries the grid's rows that were left out as summaries of other tasks
 */
record Body(Grid grid, int[] rows, List<Integer> summaries, Faults faults, BitSet unreadable) {
  Body(Grid grid, int[] rows, List<Integer> summaries) {
    this(grid, rows, summaries, new Faults(), new BitSet());
  }

  int size() {
    return rows.length;
  }

  /** Returns whether no row that is left out stands among the jobs, or is a summary. */
  boolean isUnbroken() {
    return summaries.isEmpty() && rows[size() - 1] - rows[0] == size() - 1;
  }

  String cell(int row, int column) {
    return grid.cell(rows[row], column);
  }

  Stream<String> cells(int column) {
    return IntStream.range(0, size()).mapToObj(row -> cell(row, column));
  }

  /** Returns the cell's name in a spreadsheet, such as C7. */
  String address(int row, int column) {
    return Grid.letter(column) + grid.number(rows[row]);
  }

  /** Records a cell that cannot be read. */
  void fault(int row, Column column, String problem, String fix) {
    if (row >= 0) {
      unreadable.set(row);
    }
    faults.add(Place.job(row, column.meaning().field().name()), problem, fix);
  }
}
