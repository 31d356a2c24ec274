package dev.taut.io.table;

import dev.taut.io.grid.Grid;
import dev.taut.io.table.Columns.Column;
import dev.taut.table.CommonFields;
import dev.taut.table.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Sorts the rows below a header into jobs and the rest: totals, notes and other tables. A row in
 * doubt counts as a job, so that what is wrong with it is reported rather than dropped.
 */
final class JobRows {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(?:grand |sub[ -]?|project )?(?:totals?|sum|summe|gesamt|totale|totaal|average|mean|tổng|Σ)(?:[ :(].{0,60})?");
  private static final Pattern SETTING =
      Pattern.compile(
          "(?i)(?:project )?(?:deadline|budget|machines|crews|exponent|notes?|source|legend|count)\\b.*|.*:",
          Pattern.DOTALL);
  private static final Pattern PROSE =
      Pattern.compile(
          "(?i)(?:[#*(]|//|--|phase|section|stage|part|end\\b).*|.*(?:: .*|[.!])|(?:\\S++\\s++){4}.*",
          Pattern.DOTALL);
  private static final int LONGEST_LABEL = 200;

  private final Grid grid;
  private final Header header;
  private final int idColumn;
  private final int[] used;
  private final int[] numeric;
  private final int[] required;
  private final int[] links;
  private final IntStream.Builder jobs = IntStream.builder();
  private final LeftOut leftOut = new LeftOut();
  private final double[] sums;
  private int count;
  private boolean idsHaveSpaces;

  JobRows(Grid grid, Header header, Columns columns) {
    this.grid = grid;
    this.header = header;
    this.idColumn = columns.of(CommonFields.ID).map(Column::index).orElse(-1);
    this.used = indexes(columns, field -> true);
    this.numeric = indexes(columns, Field::isNumeric);
    this.required = indexes(columns, Field::isRequired);
    this.links = indexes(columns, field -> field.kind() == Field.Kind.LINKS);
    this.sums = new double[numeric.length];
  }

  /** Returns the grid's rows that are jobs, and tells the listener of the others. */
  int[] select(Consumer<String> notes) {
    for (int row = 0; row < header.row(); row++) {
      leftOut.add(grid.number(row), "above the header");
    }
    boolean ended = false;
    for (int row = header.body(); row < grid.rows(); row++) {
      boolean repeatsHeader = repeatsHeader(row);
      ended = !repeatsHeader && (ended || startsAnotherTable(row));
      String reason =
          repeatsHeader ? "the header again" : ended ? LeftOut.ANOTHER_TABLE : reasonToLeave(row);
      if (reason.isEmpty()) {
        take(row);
      } else {
        leftOut.add(grid.number(row), reason);
      }
    }
    leftOut.describe().ifPresent(notes);
    return jobs.build().toArray();
  }

  private void take(int row) {
    jobs.add(row);
    count++;
    idsHaveSpaces |= grid.cell(row, idColumn).contains(" ");
    for (int at = 0; at < numeric.length; at++) {
      sums[at] += value(row, numeric[at]);
    }
  }

  private String reasonToLeave(int row) {
    String id = grid.cell(row, idColumn);
    int numbers = numbers(row, numeric);
    if (numbers > 0 && !hasLinks(row) && isTotal(row, id)) {
      return "totals";
    }
    if (numbers == 0
        && grid.row(row).stream()
            .flatMapToInt(String::chars)
            .noneMatch(Character::isLetterOrDigit)) {
      return "no job";
    }
    boolean isComplete = numbers(row, required) == required.length;
    if (isComplete) {
      return numbers == 1 && grid.followsGap(row) && matches(SETTING, id) ? "a note" : "";
    }
    if (idColumn < 0 || id.isEmpty()) {
      return numbers == 0
              && (idColumn >= 0 || filled(row, numeric) == 0 || isOnlyCell(row))
              && filled(row, used) <= 1
          ? "no job"
          : "";
    }
    boolean isProse =
        matches(SETTING, id)
            || matches(PROSE, id)
            || matches(TOTAL, id)
            || id.length() > LONGEST_LABEL;
    boolean isUnlikeIds = !idsHaveSpaces && id.contains(" ");
    if (numbers == 0 && (filled(row, used) == 1 || !isLikeCode(id))) {
      return isProse
              || (filled(row, used) == 1
                  && (isUnlikeIds || (grid.followsGap(row) && isOnlyCell(row) && !isLikeCode(id))))
          ? "a note"
          : "";
    }
    return filled(row, used) <= 2
            && (matches(SETTING, id) || (isUnlikeIds && count > 0 && grid.followsGap(row)))
        ? "a note"
        : "";
  }

  /** A job may be called "Sum", and a row of totals may be called anything, or nothing. */
  private boolean isTotal(int row, String id) {
    boolean isLast =
        row + 1 == grid.rows()
            || grid.followsGap(row + 1)
            || numbers(row + 1, required) < required.length;
    String label = id.isEmpty() ? firstText(row) : id;
    if (count > 0 && matches(TOTAL, label)) {
      boolean isBare =
          !label.contains(" ")
              || label.toLowerCase(Locale.ROOT).matches("(?s)(?:grand|sub|project).*");
      return id.isEmpty()
          || summed(row) > 0
          || label.toLowerCase(Locale.ROOT).startsWith("sub")
          || (isBare && isLast && label.toLowerCase(Locale.ROOT).contains("total"))
          || numbers(row, required) < required.length
          || (isBare && grid.followsGap(row));
    }
    if (!isLast || count < 2 || summed(row) < numbers(row, numeric)) {
      return false;
    }
    return (idColumn >= 0 && id.isEmpty())
        || (summed(row) >= 3
            && count >= 4
            && filled(row, used) <= 1 + summed(row)
            && !isLikeCode(id));
  }

  private boolean hasLinks(int row) {
    for (int column : links) {
      String cell = grid.cell(row, column);
      if (!NumberText.isNothing(cell) && !grid.isEmpty(row, idColumn) && !cell.equals("0")) {
        return true;
      }
    }
    return false;
  }

  private int summed(int row) {
    return (int)
        IntStream.range(0, numeric.length)
            .filter(
                at ->
                    !grid.isEmpty(row, numeric[at])
                        && sums[at] > 0
                        && Math.abs(value(row, numeric[at]) - sums[at]) <= 1e-6 * sums[at])
            .count();
  }

  /** After an empty row come words where numbers should be, and then more rows. */
  private boolean startsAnotherTable(int row) {
    if (count == 0
        || !grid.followsGap(row)
        || row + 1 == grid.rows()
        || numbers(row, numeric) > 0
        || isLikeCode(grid.cell(row, idColumn))) {
      return false;
    }
    int head = isOnlyCell(row) && !grid.followsGap(row + 1) ? row + 1 : row;
    List<String> words =
        grid.row(head).stream().filter(cell -> !NumberText.isNothing(cell)).toList();
    return words.size() >= 2
        && words.stream().noneMatch(NumberText::looksNumeric)
        && !repeatsHeader(head)
        && words.stream().noneMatch(word -> word.matches("(?i)tb[acd]|\\?+|unknown|#.*|=.*"))
        && !isLikeCode(grid.cell(head, idColumn));
  }

  private boolean repeatsHeader(int row) {
    for (int column : used) {
      if (!grid.cell(row, column).equalsIgnoreCase(grid.cell(header.row(), column))) {
        return false;
      }
    }
    return true;
  }

  /** Such as "F", "12" or "A7". */
  private static boolean isLikeCode(String id) {
    return !id.isEmpty()
        && !id.contains(" ")
        && (id.length() <= 2 || id.chars().anyMatch(Character::isDigit));
  }

  private static boolean matches(Pattern pattern, String label) {
    return label.length() <= LONGEST_LABEL && pattern.matcher(label).matches();
  }

  private boolean isOnlyCell(int row) {
    return grid.row(row).stream().filter(cell -> !cell.isEmpty()).count() == 1;
  }

  private String firstText(int row) {
    for (int column = 0; column < grid.width(row); column++) {
      if (!grid.isEmpty(row, column)) {
        return grid.cell(row, column);
      }
    }
    return "";
  }

  private double value(int row, int column) {
    return NumberText.parse(grid.cell(row, column)).map(NumberText::likeliest).orElse(0.0);
  }

  private int numbers(int row, int[] columns) {
    int numbers = 0;
    for (int column : columns) {
      numbers += NumberText.looksNumeric(grid.cell(row, column)) ? 1 : 0;
    }
    return numbers;
  }

  private long filled(int row, int[] columns) {
    return Arrays.stream(columns).filter(column -> !grid.isEmpty(row, column)).count();
  }

  private static int[] indexes(Columns columns, Predicate<Field> wanted) {
    return columns.matched().stream()
        .filter(column -> wanted.test(column.meaning().field()))
        .mapToInt(Column::index)
        .toArray();
  }
}
