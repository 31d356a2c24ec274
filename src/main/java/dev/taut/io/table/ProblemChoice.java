package dev.taut.io.table;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import dev.taut.document.table.Field;
import dev.taut.io.table.Columns.Column;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Decides which problem a table is for, and refuses where the headers leave that open. */
final class ProblemChoice {
  private static final int HEADERS_SHOWN = 15;

  private ProblemChoice() {}

  /**
   * Returns the header's columns for the one problem that fits.
   *
   * @param where the file and the header's row, for a message
   */
  static Columns choose(String where, List<Columns> all, Set<String> options) {
    Predicate<Columns> takesOptions = columns -> columns.vocabulary().flags().containsAll(options);
    List<Columns> left = all.stream().filter(Columns::isComplete).toList();
    boolean toldElsewhere =
        left.stream().noneMatch(Columns::tellsProblem)
            && (all.stream().anyMatch(takesOptions.and(Columns::tellsProblem))
                || (left.stream().noneMatch(takesOptions)
                    && all.stream()
                        .filter(takesOptions)
                        .anyMatch(columns -> columns.matched().size() > 2)));
    if (left.isEmpty() || toldElsewhere) {
      Columns nearest =
          Collections.max(
              prefer(prefer(all, Columns::tellsProblem), takesOptions),
              Comparator.comparingInt(columns -> columns.matched().size()));
      boolean isSure =
          all.size() == 1
              || nearest.tellsProblem()
              || all.stream().filter(takesOptions).count() == 1;
      requireShape(where, nearest);
      throw new InvalidInputException(where + ": " + lacking(nearest, isSure));
    }
    left =
        widest(
            prefer(left, Columns::tellsProblem),
            column ->
                column.meaning().fit() != Vocabulary.Fit.VAGUE
                    || column.meaning().field().isRequired());
    left = prefer(left, takesOptions);
    List<Columns> widest = widest(left, column -> true);
    if (widest.size() > 1) {
      throw new InvalidInputException(
          where
              + ": the headers "
              + listed(left.get(0))
              + " fit more than one problem; pass "
              + left.stream()
                  .map(columns -> "--problem " + columns.vocabulary().problem())
                  .collect(Collectors.joining(" or ")));
    }
    requireShape(where, widest.get(0));
    return widest.get(0);
  }

  private static void requireShape(String where, Columns columns) {
    Optional<String> objection =
        columns
            .vocabulary()
            .layout()
            .objection(columns.headings().stream().map(Heading::text).toList());
    if (objection.isPresent()) {
      throw new InvalidInputException(where + ": " + objection.get());
    }
  }

  private static List<Columns> prefer(List<Columns> readings, Predicate<Columns> better) {
    return readings.stream().anyMatch(better)
        ? readings.stream().filter(better).toList()
        : readings;
  }

  /** Drops each reading that uses only some of the columns that another uses. */
  private static List<Columns> widest(List<Columns> readings, Predicate<Column> counted) {
    Function<Columns, Set<Integer>> used =
        columns ->
            columns.matched().stream()
                .filter(counted)
                .map(Column::index)
                .collect(Collectors.toSet());
    return readings.stream()
        .filter(
            one ->
                readings.stream()
                    .map(used)
                    .noneMatch(
                        other ->
                            other.containsAll(used.apply(one)) && !other.equals(used.apply(one))))
        .toList();
  }

  private static String lacking(Columns columns, boolean isSure) {
    if (!columns.unfound().isEmpty()) {
      return "--column: no column is headed "
          + Words.quote(columns.unfound().get(0))
          + "; use one of "
          + listed(columns);
    }
    List<String> missing = columns.missing().stream().map(Field::name).toList();
    String problem = columns.vocabulary().problem();
    if (!isSure) {
      return "the headers "
          + listed(columns)
          + " are not those of any problem; put a row of headers such as id and duration above the jobs,"
          + " with a row per job and commas, semicolons or tabs between the cells,"
          + " or pass --problem and, for each column, --column FIELD=HEADER; for a file that is no table, pass --format";
    }
    return "no column gives "
        + String.join(" or ", missing)
        + ", which "
        + problem
        + " needs; the headers are "
        + listed(columns)
        + ". Pass --column "
        + missing.get(0)
        + "=HEADER, and likewise for any other of "
        + columns.vocabulary().fields().stream().map(Field::name).collect(Collectors.joining(", "))
        + "; or pass --problem if the table is not for "
        + problem;
  }

  private static String listed(Columns columns) {
    List<String> texts =
        columns.headings().stream().map(Heading::text).filter(text -> !text.isEmpty()).toList();
    return texts.stream().limit(HEADERS_SHOWN).map(Words::quote).collect(Collectors.joining(", "))
        + (texts.size() > HEADERS_SHOWN ? " and more" : "");
  }
}
