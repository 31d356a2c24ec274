package dev.taut.io.table;

import dev.taut.io.grid.Grid;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the rows that only sum up the tasks below them, as project planners export them. */
final class Outline {
  private static final Pattern LEVEL = Pattern.compile("\\d{1,2}");

  private static final String CODES = "wbs(?:code|no|number|id)?|outline(?:no|number|code)";
  private static final String LEVELS = "(?:outline|wbs|indent)level";
  private static final String FLAGS = "(?:is)?summary(?:task)?";
  private static final String ACTIVE = "(?:is)?active";
  private static final Pattern READ =
      Pattern.compile(String.join("|", CODES, LEVELS, FLAGS, ACTIVE));

  private final Grid grid;
  private final int codes;
  private final int levels;
  private final int flags;
  private final int active;

  Outline(Grid grid, List<Heading> headings) {
    this.grid = grid;
    int coded = column(headings, CODES);
    this.codes = coded >= 0 && namesGroups(grid, coded) ? -1 : coded;
    this.levels = column(headings, LEVELS);
    this.flags = column(headings, FLAGS);
    this.active = column(headings, ACTIVE);
  }

  boolean isSummary(int row) {
    if (grid.cell(row, flags).equalsIgnoreCase("yes")
        || grid.cell(row, flags).equalsIgnoreCase("true")) {
      return true;
    }
    if (row + 1 == grid.rows() || grid.cell(row, flags).equalsIgnoreCase("no")) {
      return false;
    }
    if (level(row) >= 0) {
      return level(row + 1) > level(row);
    }
    return !grid.isEmpty(row, codes)
        && grid.cell(row + 1, codes)
            .startsWith(grid.cell(row, codes).replaceFirst("\\.0?$", "") + ".");
  }

  /** Where tasks share a code, it is that of their group, and no row is the group itself. */
  private static boolean namesGroups(Grid grid, int column) {
    return IntStream.range(1, grid.rows())
        .anyMatch(
            row ->
                !grid.isEmpty(row, column)
                    && grid.cell(row, column).equals(grid.cell(row - 1, column)));
  }

  static boolean reads(Heading heading) {
    return heading.isCalled(READ);
  }

  boolean isInactive(int row) {
    return grid.cell(row, active).matches("(?i)no|false");
  }

  private int level(int row) {
    return !grid.isEmpty(row, levels) && LEVEL.matcher(grid.cell(row, levels)).matches()
        ? Integer.parseInt(grid.cell(row, levels))
        : -1;
  }

  private static int column(List<Heading> headings, String names) {
    Pattern pattern = Pattern.compile(names);
    return IntStream.range(0, headings.size())
        .filter(index -> headings.get(index).isCalled(pattern))
        .findFirst()
        .orElse(-1);
  }
}
