package dev.taut.io.table;

import dev.taut.document.Words;
import dev.taut.document.table.CommonFields;
import dev.taut.io.grid.Grid;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the rows that only sum up the tasks below them, as project planners export them. */
final class Outline {
  private static final Pattern LEVEL = Pattern.compile("(\\d{1,2})(?:[.,]0+)?");

  private static final Pattern YES = Pattern.compile("(?i)y|yes|true");
  private static final Pattern NO = Pattern.compile("(?i)n|no|false|0");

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
  private final int[] named;

  Outline(Grid grid, List<Heading> headings, int idColumn) {
    this.grid = grid;
    int coded = column(headings, CODES);
    this.codes = coded >= 0 && namesGroups(grid, coded) ? -1 : coded;
    this.levels = column(headings, LEVELS);
    this.flags = column(headings, FLAGS);
    this.active = column(headings, ACTIVE);
    Pattern names = Pattern.compile(CommonFields.NAME_HEADERS);
    this.named =
        IntStream.range(0, headings.size())
            .filter(index -> index == idColumn || headings.get(index).isCalled(names))
            .toArray();
  }

  boolean isSummary(int row) {
    if (YES.matcher(grid.cell(row, flags)).matches()) {
      return true;
    }
    if (row + 1 == grid.rows() || grid.cell(row, flags).equalsIgnoreCase("no")) {
      return false;
    }
    return isInside(row + 1, row);
  }

  private boolean isInside(int row, int summary) {
    if (level(summary) >= 0) {
      return level(row) > level(summary);
    }
    return !grid.isEmpty(summary, codes)
        && grid.cell(row, codes)
            .startsWith(grid.cell(summary, codes).replaceFirst("\\.0?$", "") + ".");
  }

  /** Only ids and names count, since blanks before other cells merely line them up. */
  boolean isIndentedBelow(int row, int summary) {
    for (int column : named) {
      if (grid.indent(row, column) >= grid.indent(summary, column) + 2) {
        return true;
      }
    }
    return false;
  }

  /** Finds the rows that a summary gathers, by the first sign that fits the row below it. */
  Summary summary(int row, IntPredicate lastSign) {
    for (IntPredicate inside :
        List.<IntPredicate>of(
            next -> isInside(next, row), next -> isIndentedBelow(next, row), lastSign)) {
      int end = row + 1;
      while (end < grid.rows() && inside.test(end)) {
        end++;
      }
      if (end > row + 1) {
        return new Summary(row, end);
      }
    }
    return new Summary(row, Summary.UNKNOWN);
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
    return NO.matcher(grid.cell(row, active)).matches();
  }

  private int level(int row) {
    if (grid.isEmpty(row, levels)) {
      return -1;
    }
    Matcher level = LEVEL.matcher(grid.cell(row, levels));
    return level.matches() ? Integer.parseInt(level.group(1)) : -1;
  }

  /** Names a job that may be a summary, since its level cannot be read. */
  Optional<String> doubt(IntStream jobs) {
    return jobs.filter(row -> levels >= 0 && level(row) < 0)
        .mapToObj(
            row ->
                "row "
                    + grid.number(row)
                    + " is taken as a task, since its outline level "
                    + Words.quote(grid.cell(row, levels))
                    + " is no whole number")
        .findFirst();
  }

  private static int column(List<Heading> headings, String names) {
    Pattern pattern = Pattern.compile(names);
    return IntStream.range(0, headings.size())
        .filter(index -> headings.get(index).isCalled(pattern))
        .findFirst()
        .orElse(-1);
  }
}
