package dev.taut.io.table;

import dev.taut.document.Faults;
import dev.taut.document.Place;
import dev.taut.io.grid.Grid;
import dev.taut.io.table.Columns.Column;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's job rows, counted from 0, and the faults found in them.
 *
 * @param summaries the grid's rows that were left out as summaries of other tasks, or as inactive
 * @param borrowed by column, the grid's row that each job's cell comes from, where not all are its
 *     own
 */
record Body(
    Grid grid,
    int[] rows,
    List<Summary> summaries,
    Faults faults,
    BitSet unreadable,
    Map<Integer, int[]> borrowed) {
  Body(Grid grid, int[] rows, List<Summary> summaries) {
    this(grid, rows, summaries, new Faults(), new BitSet(), new HashMap<>());
  }

  int size() {
    return rows.length;
  }

  /** Returns whether no row that is left out stands among the jobs, or is a summary. */
  boolean isUnbroken() {
    return summaries.isEmpty() && rows[size() - 1] - rows[0] == size() - 1;
  }

  String cell(int row, int column) {
    return grid.cell(source(row, column), column);
  }

  /** Returns the grid's row that holds a job's cell. */
  int source(int row, int column) {
    return borrowed.getOrDefault(column, rows)[row];
  }

  void borrow(int row, int column, int from) {
    borrowed.computeIfAbsent(column, any -> rows.clone())[row] = from;
  }

  /** Returns the jobs that a summary gathers. */
  int[] tasksOf(Summary summary) {
    return IntStream.range(summary.row(), summary.end())
        .map(row -> Arrays.binarySearch(rows, row))
        .filter(job -> job >= 0)
        .toArray();
  }

  Stream<String> cells(int column) {
    return IntStream.range(0, size()).mapToObj(row -> cell(row, column));
  }

  /** Returns the cell's name in a spreadsheet, such as C7. */
  String address(int row, int column) {
    return Grid.letter(column) + grid.number(source(row, column));
  }

  /** Records a cell that cannot be read. */
  void fault(int row, Column column, String problem, String fix) {
    if (row >= 0) {
      unreadable.set(row);
    }
    faults.add(Place.job(row, column.meaning().field().name()), problem, fix);
  }
}
