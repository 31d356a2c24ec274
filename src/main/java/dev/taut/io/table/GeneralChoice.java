package dev.taut.io.table;

import dev.taut.api.InvalidInputException;
import dev.taut.io.grid.Grid;
import dev.taut.io.table.Columns.Column;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives a table to the general problem where no narrower one honours all of its constraints. */
final class GeneralChoice {
  private final String where;
  private final Header header;
  private final Grid grid;
  private final TableOptions options;
  private final Optional<Columns> general;

  GeneralChoice(String where, Grid grid, Header header, TableOptions options) {
    this.where = where;
    this.grid = grid;
    this.header = header;
    this.options = options;
    general = header.readings().stream().filter(GeneralChoice::isGeneral).findAny();
  }

  private static boolean isGeneral(Columns columns) {
    return columns.vocabulary().layout().isGeneral();
  }

  /** Returns the general reading, if it has what the given one is told by. */
  Optional<Columns> widened(Columns narrow) {
    return general.filter(
        wide -> wide != narrow && wide.isComplete() && missedBy(wide, narrow).isEmpty());
  }

  Columns choose() {
    Set<String> flags = options.flags().keySet();
    List<Columns> narrow =
        header.readings().stream().filter(columns -> !isGeneral(columns)).toList();
    if (narrow.isEmpty() || general.isEmpty()) {
      return ProblemChoice.choose(where, header.readings(), flags);
    }
    Columns wide = general.get();
    boolean flagsNeedIt =
        wide.vocabulary().flags().containsAll(flags)
            && ((narrow.stream()
                        .noneMatch(columns -> columns.vocabulary().flags().containsAll(flags))
                    && !Collections.disjoint(
                        flags,
                        Set.of(
                            "--capacity", "--step", "--start-date", "--rule", "--cost-per-time")))
                || options.flags().getOrDefault("--deadline", List.of()).stream()
                    .anyMatch(DateCells::isDate));
    List<Columns> complete = narrow.stream().filter(Columns::isComplete).toList();
    boolean honoured = complete.stream().anyMatch(columns -> missedBy(columns, wide).isEmpty());
    if (!wide.isComplete() || (!flagsNeedIt && (honoured || !wide.tellsProblem()))) {
      Columns chosen = ProblemChoice.choose(where, narrow, flags);
      if (missedBy(chosen, wide).isEmpty()) {
        return chosen;
      }
      return widened(chosen).orElseThrow(() -> refusal(chosen, missedBy(chosen, wide).get(0)));
    }
    for (Columns other : narrow) {
      if (other.isComplete() && !missedBy(wide, other).isEmpty()) {
        throw refusal(wide, missedBy(wide, other).get(0));
      }
    }
    return wide;
  }

  /**
   * Returns the columns with values that are constraints to the second reading, and nothing to the
   * first.
   */
  private List<Column> missedBy(Columns reading, Columns other) {
    return other.matched().stream()
        .filter(
            column ->
                column.meaning().field().isTelling()
                    && column.meaning().fit() != Vocabulary.Fit.VAGUE)
        .filter(
            column -> reading.matched().stream().noneMatch(own -> own.index() == column.index()))
        .filter(
            column ->
                IntStream.range(header.body(), grid.rows())
                    .mapToObj(row -> grid.cell(row, column.index()))
                    .anyMatch(
                        cell ->
                            !NumberText.isNothing(cell)
                                && (column.meaning().field().name().equals("due")
                                    || !cell.matches("0%?"))))
        .toList();
  }

  private InvalidInputException refusal(Columns reading, Column missed) {
    String problem = reading.vocabulary().problem();
    return new InvalidInputException(
        where
            + ": "
            + problem
            + " cannot honour "
            + missed
            + ", and no problem honours all of the columns; pass --problem "
            + problem
            + " to leave it out, or name another problem");
  }
}
