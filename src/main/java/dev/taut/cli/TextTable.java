package dev.taut.cli;

import dev.taut.document.Words;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Columns of text, padded to line up. */
final class TextTable {
  /** A longer cell sticks out rather than widening every row. */
  private static final int WIDEST = 40;

  private final List<List<String>> rows = new ArrayList<>();

  TextTable row(String... cells) {
    return row(List.of(cells));
  }

  TextTable row(List<String> cells) {
    rows.add(cells.stream().map(Words::printable).toList());
    return this;
  }

  void print(PrintWriter out) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], Math.min(WIDEST, row.get(column).length()));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        line.append(row.get(column))
            .append(" ".repeat(2 + Math.max(0, widths[column] - row.get(column).length())));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
