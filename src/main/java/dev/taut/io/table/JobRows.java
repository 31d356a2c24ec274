package dev.taut.io.table;

import dev.taut.io.grid.Grid;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Sorts the rows below a header into jobs and the rest: totals, notes and other tables. A row in
 * doubt counts as a job, so that what is wrong with it is reported rather than dropped.
 */
final class JobRows {
  private static final Pattern PLACEHOLDER = Pattern.compile("(?is)tb[acd]|\\?+|unknown|#.+|=.*");

  private final Grid grid;
  private final Header header;
  private final RowShapes shapes;
  private final int[] jobs;
  private final double[] sums;
  private int count;
  private int summedJobs;
  private boolean idsHaveSpaces;

  JobRows(Grid grid, Header header, Columns columns) {
    this.grid = grid;
    this.header = header;
    this.shapes = new RowShapes(grid, columns);
    this.jobs = new int[grid.rows()];
    this.sums = new double[shapes.values(header.row()).length];
  }

  /** Returns the grid's rows that are jobs, and tells the listener of the others. */
  int[] select(Consumer<String> notes) {
    LeftOut leftOut = new LeftOut();
    for (int row = 0; row < header.row(); row++) {
      leftOut.add(grid.number(row), "above the header");
    }
    boolean ended = false;
    for (int row = header.body(); row < grid.rows(); row++) {
      boolean repeatsHeader = shapes.areAlike(row, header.row());
      ended = !repeatsHeader && (ended || startsAnotherTable(row));
      if (repeatsHeader || ended) {
        leftOut.add(grid.number(row), ended ? LeftOut.ANOTHER_TABLE : "the header again");
      } else if (isTotal(row)) {
        leftOut.add(grid.number(row), "totals");
      } else if (isNote(row)) {
        leftOut.add(grid.number(row), "no job");
      } else {
        jobs[count++] = row;
        idsHaveSpaces |= shapes.id(row).hasSpace();
      }
    }
    leftOut.describe().ifPresent(notes);
    return Arrays.copyOf(jobs, count);
  }

  /** A job may be called "Sum", and a row of totals may be called anything, or nothing. */
  private boolean isTotal(int row) {
    Label id = shapes.id(row);
    if (count == 0
        || id.isCode()
        || shapes.numbers(row) == 0
        || (!id.isEmpty() && shapes.hasLinks(row))) {
      return false;
    }
    Label label = shapes.label(row);
    if (label.mayBeTotal()) {
      boolean standsApart =
          (label.isTotal() && shapes.endsBlock(row)) || (!label.hasSpace() && grid.followsGap(row));
      return id.isEmpty()
          || label.isSubtotal()
          || standsApart
          || !shapes.isComplete(row)
          || sumsIn(row) > 0;
    }
    if (count < 2 || !shapes.endsBlock(row) || sumsIn(row) < shapes.numbers(row)) {
      return false;
    }
    // One or two sums in a row with an id may be chance.
    return (shapes.hasIdColumn() && id.isEmpty()) || (sumsIn(row) >= 3 && count >= 4);
  }

  /** Returns how many of the row's numbers are the sums of the jobs so far. */
  private int sumsIn(int row) {
    for (; summedJobs < count; summedJobs++) {
      double[] job = shapes.values(jobs[summedJobs]);
      Arrays.setAll(sums, at -> sums[at] + job[at]);
    }
    double[] values = shapes.values(row);
    return (int)
        IntStream.range(0, sums.length)
            .filter(at -> sums[at] > 0 && Math.abs(values[at] - sums[at]) <= 1e-6 * sums[at])
            .count();
  }

  private boolean isNote(int row) {
    Label id = shapes.id(row);
    boolean isApart = grid.followsGap(row);
    if (shapes.isComplete(row)) {
      return isApart && shapes.numbers(row) == 1 && id.isSetting();
    }
    int filled = shapes.filled(row);
    boolean isUnlikeIds = !idsHaveSpaces && id.hasSpace();
    if (shapes.numbers(row) > 0) {
      return filled <= 2 && (id.isSetting() || (isUnlikeIds && isApart && count > 0));
    }
    if (id.isEmpty() || shapes.isRule(row)) {
      return filled <= 1 || shapes.isRule(row);
    }
    if (id.isProse() && (filled == 1 || !id.isCode())) {
      return true;
    }
    return filled == 1 && (isUnlikeIds || (isApart && shapes.hasOneCell(row) && !id.isCode()));
  }

  /** After an empty row, and perhaps a title, come words where numbers should be. */
  private boolean startsAnotherTable(int row) {
    if (count == 0
        || !grid.followsGap(row)
        || row + 1 == grid.rows()
        || shapes.numbers(row) > 0
        || shapes.id(row).isCode()) {
      return false;
    }
    int head = shapes.hasOneCell(row) && !grid.followsGap(row + 1) ? row + 1 : row;
    List<String> words =
        grid.row(head).stream().filter(cell -> !NumberText.isNothing(cell)).toList();
    return words.size() >= 2
        && words.stream()
            .noneMatch(word -> NumberText.looksNumeric(word) || PLACEHOLDER.matcher(word).matches())
        && !shapes.areAlike(head, header.row())
        && !shapes.id(head).isCode()
        && (shapes.filled(head) != 1 || shapes.id(head).isEmpty() || !isFollowedByJob(head));
  }

  /** Then a row with an id and no values is a job left unfinished, or the title of a section. */
  private boolean isFollowedByJob(int row) {
    return row + 1 < grid.rows() && shapes.isComplete(row + 1);
  }
}
