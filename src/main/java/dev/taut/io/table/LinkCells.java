package dev.taut.io.table;

import dev.taut.document.Place;
import dev.taut.document.Words;
import dev.taut.io.table.Columns.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads predecessors, which may take several columns. */
final class LinkCells {
  private final Body body;
  private final Columns columns;
  private final IdColumn idColumn;
  private final Consumer<String> notes;
  private final Consumer<String> warnings;
  private final Map<String, Summary> summaries = new HashMap<>();
  private final Ids known;
  private boolean hasExplained;

  LinkCells(
      Body body,
      Columns columns,
      IdColumn idColumn,
      Consumer<String> notes,
      Consumer<String> warnings) {
    this.body = body;
    this.columns = columns;
    this.idColumn = idColumn;
    this.notes = notes;
    this.warnings = warnings;
    for (Summary summary : body.summaries()) {
      String id = body.grid().cell(summary.row(), idColumn.index());
      if (!NumberText.isNothing(id)
          && !(id.equals("0") && body.tasksOf(summary).length == body.size())
          && idColumn.ids().find(id).isEmpty()) {
        summaries.merge(id, summary, (first, second) -> new Summary(first.row(), Summary.UNKNOWN));
      }
    }
    this.known =
        summaries.isEmpty()
            ? idColumn.ids()
            : new Ids(
                Stream.concat(idColumn.ids().all().stream(), summaries.keySet().stream()).toList());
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
      all.add(read(row, body.rows()[row], spread, first));
    }
    for (Summary summary : body.summaries()) {
      int[] tasks = body.tasksOf(summary);
      List<Links.Written> links =
          tasks.length == 0 ? List.of() : read(tasks[0], summary.row(), spread, first);
      for (int task : tasks) {
        all.set(task, Stream.concat(all.get(task).stream(), links.stream()).toList());
      }
      links.forEach(link -> requireForEach(link, tasks.length, !isAfter(first), tasks[0], first));
    }
    if (!body.summaries().isEmpty()) {
      IntStream.range(0, body.size())
          .forEach(
              row ->
                  all.set(
                      row,
                      all.get(row).stream()
                          .flatMap(link -> toTasks(link, row, first))
                          .distinct()
                          .toList()));
    }
    return all;
  }

  private static boolean isAfter(Column column) {
    return column.meaning().field().name().equals("after");
  }

  /** Turns a link that names a summary into one for each of its tasks. */
  private Stream<Links.Written> toTasks(Links.Written link, int row, Column field) {
    Summary summary = summaries.get(link.id());
    if (summary == null) {
      return Stream.of(link);
    }
    int[] tasks = body.tasksOf(summary);
    if (summary.end() == Summary.UNKNOWN || Arrays.binarySearch(tasks, row) >= 0) {
      fault(
          row,
          field,
          Words.quote(link.id()) + " is a summary of other tasks",
          "name those tasks instead");
      return Stream.of();
    }
    if (tasks.length == 0) {
      warnings.accept(
          "links with " + Words.quote(link.id()) + " are left out, since it is inactive");
    }
    requireForEach(link, tasks.length, isAfter(field), row, field);
    return Arrays.stream(tasks)
        .mapToObj(
            task ->
                new Links.Written(
                    idColumn.ids().all().get(task), link.type(), link.lag(), link.unit()));
  }

  /** A link from a summary's end, or to its start, holds for each of its tasks. Others do not. */
  private void requireForEach(
      Links.Written link, int tasks, boolean fromSummary, int row, Column field) {
    if (tasks > 1
        && (fromSummary
            ? link.type().startsWith("S") || link.unit().equals("%")
            : link.type().endsWith("F"))) {
      fault(
          row,
          field,
          "the link "
              + Words.quote(link.id() + link.type())
              + " depends on a summary's "
              + (fromSummary ? "start or length" : "finish")
              + ", which a table cannot hold",
          "link one of the summary's tasks instead, or pass the planning tool's own file");
    }
  }

  /** Reads the links in a row of the grid, for the job whose own or whose summary's it is. */
  private List<Links.Written> read(int row, int source, List<Integer> spread, Column field) {
    List<Links.Written> links = read(row, source, spread.get(0), field);
    for (int index : spread.subList(1, spread.size())) {
      links = new ArrayList<>(links);
      links.addAll(read(row, source, index, field));
    }
    return links;
  }

  private List<Links.Written> read(int row, int source, int index, Column field) {
    String cell = body.grid().cell(source, index);
    Links links = LinkParser.parse(cell, known);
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

  /** The problem reports an unknown id, but cannot know this cause. */
  private void explainUnknown(int row, Column field, List<String> ids) {
    for (String id : ids) {
      if (known.find(id).isPresent() || body.faults().isFull()) {
        continue;
      }
      if (id.matches("\\d{1,7}") && !idColumn.ids().hasNumbers()) {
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
