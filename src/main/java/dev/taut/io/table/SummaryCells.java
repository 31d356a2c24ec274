package dev.taut.io.table;

import dev.taut.io.table.Columns.Column;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Gives a summary's dates to its tasks, and names its constraints that cannot be passed on. */
final class SummaryCells {
  private static final Set<String> DATES = Set.of("release", "due", "constraintDate");
  private static final Set<String> OTHERS = Set.of("resources", "crew", "lateCost");
  private static final Pattern HOLDS_FOR_EACH =
      Pattern.compile(
          "startnoearlierthan|snet|startonorafter|finishnolaterthan|fnlt|finishonorbefore");

  private SummaryCells() {}

  static void passOn(Body body, Columns columns, Consumer<String> warnings) {
    for (Column column : columns.matched()) {
      String field = column.meaning().field().name();
      if (!DATES.contains(field) && !OTHERS.contains(field)) {
        continue;
      }
      Optional<Integer> type =
          columns.matched().stream()
              .filter(
                  other ->
                      field.equals("constraintDate")
                          && other.meaning().field().name().equals("constraintType"))
              .map(Column::index)
              .findFirst();
      LeftOut unheld = new LeftOut();
      for (Summary summary : body.summaries()) {
        if (summary.end() != summary.row() + 1
            && !NumberText.isNothing(body.grid().cell(summary.row(), column.index()))
            && !(DATES.contains(field) && passOn(body, summary, column.index(), type))) {
          unheld.add(
              body.grid().number(summary.row()),
              "a summary's value that not all of its tasks can take over");
        }
      }
      unheld.describe().ifPresent(rows -> warnings.accept(column + ": " + rows));
    }
  }

  /** Returns whether every task now has the summary's value. */
  private static boolean passOn(Body body, Summary summary, int column, Optional<Integer> type) {
    if (summary.end() == Summary.UNKNOWN
        || !type.stream()
            .allMatch(
                at ->
                    HOLDS_FOR_EACH
                        .matcher(Heading.compact(body.grid().cell(summary.row(), at)))
                        .matches())) {
      return false;
    }
    List<Integer> cells = type.map(at -> List.of(column, at)).orElse(List.of(column));
    boolean all = true;
    for (int task : body.tasksOf(summary)) {
      if (NumberText.isNothing(body.cell(task, column))) {
        cells.forEach(at -> body.borrow(task, at, summary.row()));
      }
      all &=
          cells.stream()
              .allMatch(at -> body.cell(task, at).equals(body.grid().cell(summary.row(), at)));
    }
    return all;
  }
}
