package dev.taut.io.table;

import dev.taut.document.Place;
import dev.taut.document.Words;
import dev.taut.io.table.Columns.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads predecessors, which may take several columns. */
final class LinkCells {
  private final Body body;
  private final Columns columns;
  private final IdColumn idColumn;
  private final Consumer<String> notes;
  private final Set<String> summaries;
  private boolean hasExplained;

  LinkCells(Body body, Columns columns, IdColumn idColumn, Consumer<String> notes) {
    this.body = body;
    this.columns = columns;
    this.idColumn = idColumn;
    this.notes = notes;
    this.summaries =
        body.summaries().stream()
            .map(row -> body.grid().cell(row, idColumn.index()))
            .collect(Collectors.toSet());
  }

  /**
   * Returns the column and those that go on with its list: "Predecessor 2" after "Predecessor 1",
   * or columns with no header beside it, as under a merged one.
   */
  List<Integer> spread(Column first) {
    List<Heading> headings = columns.headings();
    List<Integer> spread = new ArrayList<>(List.of(first.index()));
    String stem = first.heading().stem();
    for (int index = 0; index < headings.size() && !stem.isEmpty(); index++) {
      if (index != first.index()
          && headings.get(index).stem().equals(stem)
          && mayHoldLinks(index, first)) {
        spread.add(index);
      }
    }
    for (int next = first.index() + 1; continues(next); next++) {
      spread.add(next);
    }
    Collections.sort(spread);
    return spread;
  }

  List<List<Links.Written>> read(Column first, List<Integer> spread) {
    List<List<Links.Written>> all = new ArrayList<>(body.size());
    for (int row = 0; row < body.size(); row++) {
      List<Links.Written> ids = read(row, spread.get(0), first);
      for (int index : spread.subList(1, spread.size())) {
        ids = new ArrayList<>(ids);
        ids.addAll(read(row, index, first));
      }
      all.add(ids);
    }
    return all;
  }

  private List<Links.Written> read(int row, int index, Column field) {
    String cell = body.cell(row, index);
    Links links = LinkParser.parse(cell, idColumn.ids());
    if (!links.problem().isEmpty()) {
      fault(row, field, links.problem(), links.fix());
    } else if (!links.areAllKnown()) {
      explainUnknown(row, field, links.ids());
    } else if (idColumn.index() < 0 && !links.ids().isEmpty() && !body.isUnbroken()) {
      fault(
          row,
          field,
          Words.quote(cell) + " counts rows, and some rows among the jobs are no jobs",
          "add a column of ids");
    } else if (links.wereRunTogether() && !hasExplained) {
      hasExplained = true;
      notes.accept(
          Words.quote(cell)
              + " in "
              + body.address(row, index)
              + " is read as "
              + Words.quote(String.join(", ", links.ids())));
    }
    return links.written();
  }

  /** The problem reports an unknown id, but cannot know these two causes. */
  private void explainUnknown(int row, Column field, List<String> ids) {
    for (String id : ids) {
      if (idColumn.ids().find(id).isPresent() || body.faults().isFull()) {
        continue;
      }
      if (summaries.contains(id)) {
        fault(
            row,
            field,
            Words.quote(id) + " is a summary of other tasks",
            "name those tasks instead");
      } else if (id.matches("\\d{1,7}") && !idColumn.ids().hasNumbers()) {
        fault(
            row,
            field,
            Words.quote(id) + " is no job's id",
            "add a column of ids, or pass --column id= if the jobs are numbered from 1");
      }
    }
  }

  /** With a header such as "Column 2", only the cells can tell. */
  private boolean mayHoldLinks(int index, Column first) {
    return isFree(index)
        && (columns.vocabulary().meaning(first.heading()).isPresent()
            || (IntStream.range(0, body.size())
                    .allMatch(row -> body.cell(row, index).isEmpty() || namesJobs(row, index))
                && body.cells(index).anyMatch(String::isEmpty)));
  }

  private boolean isFree(int index) {
    return index != idColumn.index()
        && columns.matched().stream().noneMatch(column -> column.index() == index);
  }

  private boolean continues(int index) {
    return (index >= columns.headings().size() || columns.headings().get(index).text().isEmpty())
        && isFree(index)
        && IntStream.range(0, body.size())
            .anyMatch(row -> !body.cell(row, index).isEmpty() && namesJobs(row, index))
        && IntStream.range(0, body.size())
            .allMatch(
                row -> body.cell(row, index).isEmpty() || !body.cell(row, index - 1).isEmpty());
  }

  private boolean namesJobs(int row, int index) {
    Links links = LinkParser.parse(body.cell(row, index), idColumn.ids());
    return links.areAllKnown() && !links.ids().isEmpty();
  }

  private void fault(int row, Column field, String problem, String fix) {
    body.faults().add(Place.job(row, field.meaning().field().name()), problem, fix);
  }
}
