package dev.taut.io.table;

import dev.taut.api.InvalidInputException;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.io.grid.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Sorts the rows below a header into jobs and the rest: totals, notes and other tables. A row in
 * doubt counts as a job, so that what is wrong with it is reported rather than dropped.
 */
final class JobRows {
  private static final Pattern PLACEHOLDER = Pattern.compile("(?is)tb[acd]|\\?+|unknown|#.+|=.*");

  private static final String NO_JOB = "no job";
  private static final String BAND = "a heading of the rows below";

  private final Grid grid;
  private final int idColumn;
  private final boolean isAccounting;
  private final boolean isPlan;
  private final Header header;
  private final Columns columns;
  private final RowShapes shapes;
  private final int[] jobs;
  private final Totals totals;
  private final Outline outline;
  private final List<Summary> summaries = new ArrayList<>();
  private int count;
  private boolean idsAreCodes = true;
  private boolean isAmongNotes;
  private boolean idsHaveSpaces;

  JobRows(Grid grid, Header header, Columns columns) {
    this.grid = grid;
    this.header = header;
    this.shapes = new RowShapes(grid, columns);
    this.jobs = new int[grid.rows()];
    this.totals = new Totals(grid, shapes, jobs);
    this.columns = columns;
    this.idColumn = columns.of(CommonFields.ID).map(Columns.Column::index).orElse(0);
    this.outline = new Outline(grid, columns.headings(), idColumn);
    this.isAccounting = columns.headings().get(idColumn).isCalled(Pattern.compile("jobid(?:raw)?"));
    this.isPlan =
        columns.vocabulary().layout().isGeneral()
            || columns.matched().stream()
                .anyMatch(column -> column.meaning().field().kind() == Field.Kind.LINKS);
  }

  /** Returns the grid's rows that are jobs, and tells the listener of the others. */
  Body select(Consumer<String> notes, Consumer<String> warnings) {
    LeftOut likeJobs = new LeftOut();
    LeftOut leftOut = new LeftOut();
    for (int row = 0; row < header.row(); row++) {
      leftOut.add(grid.number(row), "above the header");
    }
    boolean ended = false;
    for (int row = header.body(); row < grid.rows(); row++) {
      boolean repeatsHeader = shapes.areAlike(row, header.row());
      ended = !repeatsHeader && (ended || startsAnotherTable(row));
      String reason =
          ended ? LeftOut.ANOTHER_TABLE : repeatsHeader ? "the header again" : whyNoJob(row);
      isAmongNotes = !reason.isEmpty() && count > 0 && (isAmongNotes || grid.followsGap(row));
      if (reason.isEmpty()) {
        if (grid.followsGap(row)) {
          totals.startBlock(count);
        }
        jobs[count++] = row;
        idsHaveSpaces |= shapes.id(row).hasSpace();
        idsAreCodes &= shapes.id(row).isCode();
      } else {
        boolean looksLikeJob =
            Set.of(NO_JOB, BAND, LeftOut.ANOTHER_TABLE).contains(reason) && shapes.isComplete(row);
        (looksLikeJob ? likeJobs : leftOut).add(grid.number(row), reason);
        totals.startBlock(count);
        if (count == 0 && reason.equals(NO_JOB)) {
          summaries.add(new Summary(row, Summary.UNKNOWN));
        }
      }
    }
    leftOut.describe().ifPresent(notes);
    likeJobs.describe().ifPresent(warnings);
    outline.doubt(Arrays.stream(jobs, 0, count)).ifPresent(warnings);
    Body body = new Body(grid, Arrays.copyOf(jobs, count), summaries);
    SummaryCells.passOn(body, columns, warnings);
    return body;
  }

  private String whyNoJob(int row) {
    if (outline.isSummary(row)) {
      addSummary(row);
      return "a summary";
    }
    if (outline.isInactive(row)) {
      summaries.add(new Summary(row, row + 1));
      return "inactive";
    }
    if (isBand(row)) {
      addSummary(row);
      return BAND;
    }
    if (isStep(row)) {
      return "a step of a job";
    }
    if (totals.isTotal(row, count)) {
      return "totals";
    }
    if (count > 0
        && jobs[count - 1] == row - 1
        && !grid.followsGap(row)
        && shapes.id(row).isEmpty()
        && shapes.hasOnlyLinks(row)) {
      refuseLinks(
          row,
          "the row holds only a link",
          "put all of a task's links in one cell, with commas between them");
    }
    return isNote(row) ? NO_JOB : "";
  }

  private void addSummary(int row) {
    Summary summary = outline.summary(row, next -> continuesCode(next, row));
    if (summary.end() == Summary.UNKNOWN) {
      refuseLinks(
          row,
          "this summary has links, and nothing shows which tasks it gathers",
          "add a column Outline Level, or give the links to those tasks");
    } else if (columns.matched().stream()
        .anyMatch(column -> column.meaning().field().name().matches("lag|linkType"))) {
      refuseLinks(
          row,
          "this summary has links, and their types or lags have columns of their own",
          "write each link as in 3FS+2, or give the links to its tasks");
    }
    summaries.add(summary);
  }

  /** A row heads those that are indented further or, with no numbers, continue its code. */
  private boolean isBand(int row) {
    return isPlan
        && row + 1 < grid.rows()
        && (outline.isIndentedBelow(row + 1, row)
            || (continuesCode(row + 1, row)
                && !shapes.hasLinks(row)
                && shapes.numbers(row) == 0
                && shapes.numbers(row + 1) > 0));
  }

  private boolean continuesCode(int row, int summary) {
    String code = grid.cell(summary, idColumn);
    String next = grid.cell(row, idColumn);
    return !code.isEmpty()
        && next.startsWith(code)
        && next.length() > code.length()
        && (next.charAt(code.length()) == '.'
            || !Character.isDigit(code.charAt(code.length() - 1)));
  }

  /** Slurm's accounting lists 7001.batch and 7001.0 below the job 7001. */
  private boolean isStep(int row) {
    if (!isAccounting || count == 0) {
      return false;
    }
    String step = grid.cell(row, idColumn);
    // Under other spellings of the header, 1.1 may be a job of its own. Slurm's steps are named, or
    // count from 0.
    return step.startsWith(grid.cell(jobs[count - 1], idColumn) + ".")
        && (columns.headings().get(idColumn).text().startsWith("JobID")
            || jobs[count - 1] < row - 1
            || step.matches(".*\\.(?:bat|ext|inter|0$).*"));
  }

  private void refuseLinks(int row, String problem, String fix) {
    if (shapes.hasLinks(row)) {
      throw new InvalidInputException(
          grid.file() + ": row " + grid.number(row) + ": " + problem + "; " + fix);
    }
  }

  private boolean isNote(int row) {
    Label id = shapes.id(row);
    boolean isApart = grid.followsGap(row) || isAmongNotes;
    if (shapes.isComplete(row)) {
      return isApart
          && shapes.numbers(row) == 1
          && !shapes.hasLinks(row)
          && (id.isSetting()
              || (count > 0 && idsAreCodes && id.hasSpace() && shapes.hasSeveralNumericFields()));
    }
    int filled = shapes.filled(row);
    boolean isUnlikeIds = !idsHaveSpaces && id.hasSpace();
    if (isAmongNotes && isUnlikeIds && filled <= 2) {
      return true;
    }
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
