package dev.taut.io.table;

import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.io.table.Columns.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The jobs' ids and where they came from.
 *
 * @param index the column, or -1 where the jobs are numbered from 1
 */
record IdColumn(int index, Ids ids) {
  private static final int LINKS_SAMPLED = 200;
  private static final int CANDIDATES = 5;

  /**
   * Of "No.", "Code" and "Task", takes the one that the predecessors name, or else the likeliest.
   */
  static IdColumn choose(Body body, Columns columns) {
    List<Integer> candidates =
        new ArrayList<>(
            columns.candidates(CommonFields.ID).stream()
                .map(Column::index)
                .limit(CANDIDATES)
                .toList());
    if (candidates.isEmpty()) {
      return firstOrNumbered(body, columns);
    }
    IdColumn first = firstOrNumbered(body, columns);
    if (first.index() >= 0 && !candidates.contains(first.index())) {
      candidates.add(first.index());
    }
    Optional<Column> links =
        columns.matched().stream()
            .filter(column -> column.meaning().field().kind() == Field.Kind.LINKS)
            .findFirst();
    IdColumn best = at(body, candidates.get(0));
    for (int index : candidates.subList(1, candidates.size())) {
      if (links.isPresent() && best.unknownIn(body, links.get()) > 0) {
        IdColumn other = at(body, index);
        best =
            other.unknownIn(body, links.get()) < best.unknownIn(body, links.get()) ? other : best;
      }
    }
    return best;
  }

  private static IdColumn firstOrNumbered(Body body, Columns columns) {
    int first =
        IntStream.range(0, columns.headings().size())
            .filter(index -> !body.cell(0, index).isEmpty())
            .findFirst()
            .orElse(0);
    boolean isFree =
        !columns.isChosen(CommonFields.ID)
            && columns.matched().stream().noneMatch(column -> column.index() == first);
    if (isFree
        && body.cells(first).filter(cell -> !cell.isEmpty()).distinct().count() == body.size()) {
      return at(body, first);
    }
    return new IdColumn(
        -1, new Ids(IntStream.rangeClosed(1, body.size()).mapToObj(Integer::toString).toList()));
  }

  private static IdColumn at(Body body, int index) {
    return new IdColumn(index, new Ids(body.cells(index).toList()));
  }

  private long unknownIn(Body body, Column links) {
    return body.cells(links.index())
        .filter(cell -> !cell.isEmpty())
        .limit(LINKS_SAMPLED)
        .filter(cell -> !LinkParser.parse(cell, ids).areAllKnown())
        .count();
  }
}
