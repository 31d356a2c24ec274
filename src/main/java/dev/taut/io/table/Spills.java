package dev.taut.io.table;

import dev.taut.document.Place;
import dev.taut.document.Words;
import dev.taut.io.grid.Grid;
import dev.taut.io.table.Columns.Column;
import java.util.Arrays;

/** Refuses an unquoted "A,B" or "2,5", which pushes the rest of its row into the wrong columns. */
final class Spills {
  private Spills() {}

  static void refuse(Body body, Columns columns) {
    Grid grid = body.grid();
    if (grid.separator() == Grid.NO_SEPARATOR) {
      return;
    }
    int width = columns.headings().size();
    int firstUnread = 1 + columns.matched().stream().mapToInt(Column::index).max().orElse(0);
    boolean someFit = Arrays.stream(body.rows()).anyMatch(row -> grid.width(row) <= width);
    for (int row = 0; row < body.size(); row++) {
      int cells = grid.width(body.rows()[row]);
      int filled = width;
      while (filled < cells && body.cell(row, filled).isEmpty()) {
        filled++;
      }
      if (filled < cells) {
        fault(body, row, Words.quote(body.cell(row, filled)) + " stands beyond", width);
      } else if (cells > width && someFit && mayBeValue(body.cell(row, firstUnread))) {
        // What was pushed out is an empty cell, such as a note.
        fault(body, row, "the row has more cells than", width);
      }
    }
  }

  private static boolean mayBeValue(String cell) {
    return NumberText.looksNumeric(cell) || new Label(cell).isCode();
  }

  private static void fault(Body body, int row, String problem, int width) {
    body.faults()
        .add(
            Place.job(row, ""),
            problem + " the " + Words.count(width, "header"),
            "put quotes around a cell that holds "
                + Words.quote(String.valueOf(body.grid().separator()))
                + ", or give the column a header");
  }
}
