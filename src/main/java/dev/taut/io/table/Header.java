package dev.taut.io.table;

import dev.taut.io.grid.Grid;
import dev.taut.io.grid.TimeUnits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The row, or pair of rows, that names a table's columns.
 *
 * @param row its first row in the grid
 * @param body the first row below it
 * @param readings its columns as each problem would take them
 */
record Header(int row, int body, List<Columns> readings) {
  /** The header must be among this many rows that are not empty. */
  static final int ROWS_SEARCHED = 100;

  private static final int CELLS_SEARCHED = 20_000;

  /** Returns the first row that has all that some problem needs, or else the nearest to that. */
  static Header find(Grid grid, List<Vocabulary> vocabularies, Map<String, String> choices) {
    Function<List<String>, List<Columns>> match =
        texts -> {
          List<Heading> headings = Heading.of(texts);
          return vocabularies.stream()
              .map(vocabulary -> new Columns(vocabulary, headings, choices))
              .toList();
        };
    Header best =
        new Header(
            0, Math.min(1, grid.rows()), match.apply(grid.rows() == 0 ? List.of() : grid.row(0)));
    int cells = 0;
    for (int row = 0; row < Math.min(grid.rows(), ROWS_SEARCHED) && cells < CELLS_SEARCHED; row++) {
      cells += grid.width(row);
      if (isData(grid, row)) {
        continue;
      }
      Header header = at(grid, row, match);
      // Among numbers, a "D" is a job and not a due date, and --column's letters fit any row.
      if (header.knownWords() < 2 && numbersIn(grid, row) > 0) {
        continue;
      }
      if (header.isComplete() && header.known() >= 2 && header.known() >= best.known()) {
        return header;
      }

      if (header.known() > best.known()
          || (header.known() == best.known()
              && header.known() < 2
              && filledIn(grid, row) > filledIn(grid, best.row()))) {
        best = header;
      }
    }
    return best;
  }

  /** Returns the most columns that any problem knows. */
  int known() {
    return most(column -> !column.heading().text().isEmpty());
  }

  private int knownWords() {
    return most(
        column ->
            column.heading().text().length() > 1
                && !NumberText.looksNumeric(column.heading().text()));
  }

  private int most(Predicate<Columns.Column> counted) {
    return readings.stream()
        .mapToInt(columns -> (int) columns.matched().stream().filter(counted).count())
        .max()
        .orElse(0);
  }

  boolean isComplete() {
    return readings.stream().anyMatch(Columns::isComplete);
  }

  private static Header at(Grid grid, int row, Function<List<String>, List<Columns>> match) {
    Header single = new Header(row, row + 1, match.apply(grid.row(row)));
    if (row + 1 == grid.rows()
        || grid.followsGap(row + 1)
        || numbersIn(grid, row + 1) > 0
        || filledIn(grid, row) < 2) {
      return single;
    }
    Header pair = new Header(row, row + 2, match.apply(stacked(grid, row)));
    List<String> below =
        grid.row(row + 1).stream().filter(cell -> !NumberText.isNothing(cell)).toList();
    boolean unitsBelow = below.stream().filter(Header::isUnit).count() * 2 > below.size();
    return pair.known() > single.known() || (unitsBelow && pair.known() == single.known())
        ? pair
        : single;
  }

  /** Joins "Time" over "Normal" and "Crash", or a header over its unit. */
  private static List<String> stacked(Grid grid, int row) {
    List<String> texts = new ArrayList<>();
    String spanning = "";
    for (int column = 0; column < Math.max(grid.width(row), grid.width(row + 1)); column++) {
      String upper = grid.cell(row, column);
      String lower =
          NumberText.isNothing(grid.cell(row + 1, column)) ? "" : grid.cell(row + 1, column);
      spanning = upper.isEmpty() && !lower.isEmpty() ? spanning : upper;
      texts.add(isUnit(lower) ? spanning + " (" + lower + ")" : (lower + " " + spanning).strip());
    }
    return texts;
  }

  private static boolean isUnit(String cell) {
    String bare = cell.length() > 20 ? "" : cell.replaceAll("[()\\[\\]]", "");
    return (bare.length() > 1 || bare.equals(bare.toLowerCase(Locale.ROOT)))
        && (TimeUnits.of(bare).isPresent() || bare.matches("\\p{Sc}.*"));
  }

  /** A header may hold numbers too, such as the days of a Gantt chart, but then beside words. */
  private static boolean isData(Grid grid, int row) {
    long numbers = numbersIn(grid, row);
    return numbers > 0 && filledIn(grid, row) - numbers < 2;
  }

  private static long numbersIn(Grid grid, int row) {
    return grid.row(row).stream().filter(NumberText::looksNumeric).count();
  }

  private static long filledIn(Grid grid, int row) {
    return IntStream.range(0, grid.width(row)).filter(column -> !grid.isEmpty(row, column)).count();
  }
}
