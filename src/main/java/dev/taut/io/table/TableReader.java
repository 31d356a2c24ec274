package dev.taut.io.table;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Draft;
import dev.taut.document.Faults;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.document.file.InputLimits;
import dev.taut.document.file.Source;
import dev.taut.document.table.Field;
import dev.taut.document.table.TableLayout;
import dev.taut.io.grid.CsvCells;
import dev.taut.io.grid.Grid;
import dev.taut.io.grid.Workbook;
import dev.taut.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads a CSV file or a workbook as an instance, and says how it understood it. */
public final class TableReader {
  private final String file;
  private final TableOptions options;
  private final Consumer<String> notes;
  private final List<Vocabulary> vocabularies;

  /** Creates a reader that chooses among the given problems. */
  public TableReader(
      String file, List<Problem<?>> problems, TableOptions options, Consumer<String> notes) {
    this.file = file;
    this.options = options;
    this.notes = notes;
    List<Vocabulary> left =
        problems.stream()
            .filter(problem -> options.problem().map(problem.name()::equals).orElse(true))
            .flatMap(
                problem -> problem.layout().map(layout -> new Vocabulary(problem, layout)).stream())
            .toList();
    for (String name : options.columns().keySet()) {
      left = knowing(name, left);
    }
    this.vocabularies = left;
  }

  /** Creates a reader of one layout, as if for the given problem. */
  public TableReader(
      String file,
      Problem<?> problem,
      TableLayout layout,
      TableOptions options,
      Consumer<String> notes) {
    this.file = file;
    this.options = options;
    this.notes = notes;
    this.vocabularies = List.of(new Vocabulary(problem, layout));
  }

  public Draft readCsv(String text) {
    if (options.sheet().isPresent()) {
      throw new InvalidInputException(
          file + ": --sheet: the file is text, which has no sheets; drop the option");
    }
    return read(CsvCells.read(file, text, sample -> header(sample).known()));
  }

  public Draft readWorkbook(Source source) {
    return read(Workbook.read(source, options.sheet(), Header.ROWS_SEARCHED, this::chooseSheet));
  }

  private List<Vocabulary> knowing(String name, List<Vocabulary> all) {
    List<Vocabulary> knowing =
        all.stream().filter(vocabulary -> vocabulary.field(name).isPresent()).toList();
    if (!knowing.isEmpty()
        && knowing.stream().allMatch(vocabulary -> vocabulary.layout().isGeneral())
        && options.columns().getOrDefault(name, "").isBlank()) {
      // Leaving out what only the general problem knows is how one stays with a narrower one.
      return all;
    }
    if (knowing.isEmpty()) {
      List<String> known =
          all.stream()
              .flatMap(vocabulary -> vocabulary.fields().stream())
              .map(Field::name)
              .distinct()
              .toList();
      throw new InvalidInputException(
          file
              + ": --column: "
              + Words.quote(name)
              + " is not a field; "
              + Words.choose(name, known));
    }
    return knowing;
  }

  private Header header(Grid grid) {
    return Header.find(grid, vocabularies, options.columns());
  }

  /** Takes the one sheet that best looks like an instance, and asks if several do. */
  private Grid chooseSheet(List<Grid> sheets) {
    TreeMap<Integer, List<Grid>> byPromise =
        sheets.stream()
            .filter(sheet -> sheet.rows() > 0)
            .collect(Collectors.groupingBy(this::promise, TreeMap::new, Collectors.toList()));
    if (byPromise.isEmpty()) {
      throw new InvalidInputException(
          file + ": the " + (options.sheet().isPresent() ? "sheet" : "workbook") + " is empty");
    }
    List<Grid> best = byPromise.lastEntry().getValue();
    if (best.size() > 1) {
      throw new InvalidInputException(
          file
              + ": "
              + (byPromise.lastKey() > 0
                  ? "more than one sheet holds jobs"
                  : "no sheet has headers that are known")
              + "; pass --sheet with one of "
              + best.stream()
                  .map(sheet -> Words.quote(sheet.sheet()))
                  .collect(Collectors.joining(", ")));
    }
    return best.get(0);
  }

  private int promise(Grid sheet) {
    Header header = header(sheet);
    if (header.known() < 2 || header.body() == sheet.rows()) {
      return 0;
    }
    List<Columns> telling = header.readings().stream().filter(Columns::tellsProblem).toList();
    return telling.stream().anyMatch(Columns::isComplete)
        ? 4
        : !telling.isEmpty() ? 3 : header.isComplete() ? 2 : 1;
  }

  private Draft read(Grid grid) {
    if (grid.rows() == 0) {
      throw new InvalidInputException(file + ": the file is empty");
    }
    String sheet = grid.sheet().isEmpty() ? "" : "sheet " + Words.quote(grid.sheet()) + ", ";
    Header header = header(grid);
    String where = file + ": " + sheet + "row " + grid.number(header.row());
    GeneralChoice choice = new GeneralChoice(where, grid, header, options);
    Columns columns = choice.choose();
    Optional<Columns> wider = choice.widened(columns);
    try {
      return read(grid, header, columns, sheet, wider.isPresent());
    } catch (NeedsGeneral beyond) {
      return read(grid, header, wider.orElseThrow(), sheet, false);
    }
  }

  private Draft read(Grid grid, Header header, Columns columns, String sheet, boolean mayWiden) {
    List<String> details = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Body body = new JobRows(grid, header, columns).select(details::add, warnings::add);
    if (body.size() == 0) {
      throw new InvalidInputException(
          file
              + ": "
              + sheet
              + "row "
              + grid.number(header.row())
              + ": there are no jobs below this header; add a row for each");
    }
    if (body.size() > Faults.MAX_JOBS) {
      throw InputLimits.exceeded(file, Faults.MAX_JOBS, "jobs");
    }
    Spills.refuse(body, columns);
    MatchedTable table = new MatchedTable(body, columns, options, details::add, mayWiden);
    Draft draft = columns.vocabulary().layout().read(table);
    String problem = columns.vocabulary().problem();
    notes.accept(
        "read "
            + sheet
            + Words.count(body.size(), "row")
            + " as "
            + problem
            + ": "
            + table.describe());
    details.forEach(notes);
    return draft.warning(warnings).with("problem", Node.of(problem));
  }
}
