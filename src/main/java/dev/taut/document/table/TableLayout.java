package dev.taut.document.table;

import dev.taut.document.Draft;
import dev.taut.document.JobColumns;
import dev.taut.document.Node;
import java.util.List;
import java.util.Optional;

/** How one problem is kept in a table. It works on documents alone; the problem validates them. */
public interface TableLayout {
  /** Returns the columns that a table may have, beside {@link CommonFields#ID}. */
  List<Field> fields();

  /** Returns why a table with these headers has a shape that is not read, with the fix. */
  default Optional<String> objection(List<String> headers) {
    return Optional.empty();
  }

  /** Returns whether it takes the tables that no other problem can honour. */
  default boolean isGeneral() {
    return false;
  }

  /** Returns the document that the rows stand for. By default, each field is a number. */
  default Draft read(Table table) {
    JobColumns jobs = new JobColumns(table.size()).texts("id", table.ids());
    fields().forEach(field -> jobs.numbers(field.name(), table.numbers(field)));
    return table.draft(Node.object().put("jobs", jobs.build()).build());
  }

  /** Returns the rows that hold a valid document's jobs, each by the names of its fields. */
  default List<Node> rows(Node.Obj document) {
    return document.get("jobs").orElseThrow() instanceof Node.Arr jobs ? jobs.items() : List.of();
  }
}
