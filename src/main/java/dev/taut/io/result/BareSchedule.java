package dev.taut.io.result;

import dev.taut.api.InvalidInputException;
import dev.taut.api.Schedule;
import dev.taut.check.Solution;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.document.file.Source;
import dev.taut.document.json.JsonFile;
import dev.taut.io.grid.CsvCells;
import dev.taut.io.grid.CsvText;
import dev.taut.io.grid.Grid;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** A schedule with no claims, in JSON or in our CSV. What can be derived may be left out. */
public final class BareSchedule {
  private static final List<String> NEEDED = List.of("job", "start", "end");

  private BareSchedule() {}

  /** Reads a result's or a bare schedule's document; a CSV file becomes the latter. */
  public static Node document(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".csv") || name.endsWith(".tsv")
        ? fromCsv(file)
        : JsonFile.readResult(file);
  }

  /** Returns whether the document has a schedule, and none of a result's claims. */
  public static boolean isBare(Node document) {
    return document instanceof Node.Obj fields
        && fields.keys().contains("schedule")
        && Collections.disjoint(fields.keys(), Set.of("status", "bound", "gap", "certificate"));
  }

  public static Solution of(Node document) {
    Fields fields = Fields.of(document).allowOthers();
    fields.required("schedule");
    return fields.build(
        () -> ScheduleDocument.read(fields, false).orElse(Solution.of(Schedule.of(List.of()))));
  }

  private static Node fromCsv(Path file) {
    Grid grid =
        CsvCells.read(
            file.toString(),
            Source.of(file).text(note -> {}),
            cells -> (int) headers(cells).stream().filter(NEEDED::contains).count());
    List<String> headers = headers(grid);
    if (!headers.containsAll(NEEDED)) {
      throw new InvalidInputException(
          file
              + ": row 1 has the headers "
              + Words.quote(String.join(", ", headers))
              + "; a schedule needs job, start and end");
    }
    List<Node> runs = new ArrayList<>();
    for (int row = 1; row < grid.rows(); row++) {
      ObjBuilder run = Node.object();
      for (int column = 0; column < headers.size(); column++) {
        String header = headers.get(column);
        String cell = grid.cell(row, column);
        String place = file + ": row " + grid.number(row) + ", " + header;
        if (header.equals("job")) {
          run.put(header, CsvText.unguard(cell));
        } else if (header.equals("machines")) {
          run.put(
              header,
              Node.list(
                  Stream.of(cell.split(" ", -1)).filter(part -> !part.isEmpty()).toList(),
                  part -> number(part, place)));
        } else if (NEEDED.contains(header)
            || (!cell.isEmpty() && Set.of("resource", "cost", "mode").contains(header))) {
          run.put(header, number(grid.separator() == ',' ? cell : cell.replace(',', '.'), place));
        }
      }
      // A job that is cut away has a row for its cut alone, and the cuts follow from the runs.
      if (!headers.contains("cut")
          || !grid.cell(row, headers.indexOf("start"))
              .equals(grid.cell(row, headers.indexOf("end")))) {
        runs.add(run.build());
      }
    }
    return Node.object().put("schedule", new Node.Arr(runs)).build();
  }

  private static List<String> headers(Grid grid) {
    return grid.rows() == 0
        ? List.of()
        : grid.row(0).stream().map(header -> header.toLowerCase(Locale.ROOT)).toList();
  }

  private static Node number(String cell, String place) {
    try {
      return Node.of(new BigDecimal(cell).doubleValue());
    } catch (NumberFormatException text) {
      throw new InvalidInputException(
          place + ": " + Words.quote(cell) + " is not a number; write one, such as 2.5");
    }
  }
}
