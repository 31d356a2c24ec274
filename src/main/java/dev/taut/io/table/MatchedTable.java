package dev.taut.io.table;

import dev.taut.document.Draft;
import dev.taut.document.FaultsException;
import dev.taut.document.Node;
import dev.taut.document.Place;
import dev.taut.document.Words;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import dev.taut.document.table.Unread;
import dev.taut.io.grid.Grid;
import dev.taut.io.table.Columns.Column;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A table's job rows with its columns matched, which remembers what was read from where. */
final class MatchedTable implements Table {
  private static final int COLUMNS_NAMED = 12;

  private final Body body;
  private final Columns columns;
  private final TableOptions options;
  private final Consumer<String> notes;
  private final IdColumn idColumn;
  private final NumberCells numbers;
  private final Map<Integer, String> fieldOfColumn = new TreeMap<>();

  MatchedTable(Body body, Columns columns, TableOptions options, Consumer<String> notes) {
    this.body = body;
    this.columns = columns;
    this.options = options;
    this.notes = notes;
    this.idColumn = IdColumn.choose(body, columns);
    this.numbers = new NumberCells(body, columns, options.decimal(), notes);
    if (idColumn.index() >= 0) {
      fieldOfColumn.put(idColumn.index(), CommonFields.ID.name());
    } else {
      note("no column gives an id, so the jobs are numbered from 1");
    }
  }

  @Override
  public int size() {
    return body.size();
  }

  @Override
  public boolean has(Field field) {
    return columns.of(field).isPresent();
  }

  @Override
  public boolean isChosen(Field field) {
    return columns.isChosen(field);
  }

  @Override
  public boolean hasOwnName(Field field) {
    return columns
        .of(field)
        .filter(column -> column.meaning().fit() == Vocabulary.Fit.OWN_NAME)
        .isPresent();
  }

  @Override
  public String option(Field wanted, Field current) {
    return columns.argument(wanted, columns.of(current).orElseThrow().index());
  }

  @Override
  public Optional<String> given(String flag) {
    return options.flags().getOrDefault(flag, List.of()).stream().findFirst();
  }

  @Override
  public List<String> ids() {
    return idColumn.ids().all();
  }

  @Override
  public List<String> texts(Field field) {
    return new Ids(body.cells(use(field, List.of()).orElseThrow().index()).toList()).all();
  }

  @Override
  public double[] numbers(Field field, IntPredicate needed) {
    return use(field, List.of())
        .map(column -> numbers.read(column, needed))
        .orElseGet(() -> DoubleStream.generate(() -> Double.NaN).limit(size()).toArray());
  }

  @Override
  public List<List<String>> links(Field field) {
    LinkCells cells = new LinkCells(body, columns, idColumn, notes);
    List<Integer> spread = cells.spread(columns.of(field).orElseThrow());
    spread.forEach(index -> fieldOfColumn.put(index, field.name()));
    return cells.read(use(field, spread).orElseThrow(), spread);
  }

  @Override
  public boolean isHeaded(Field field, String names) {
    return !isChosen(field)
        && columns
            .of(field)
            .filter(column -> column.heading().isCalled(Pattern.compile(names)))
            .isPresent();
  }

  @Override
  public List<Unread> unread(String names) {
    Pattern pattern = Pattern.compile(names);
    List<Heading> headings = columns.headings();
    return IntStream.range(0, headings.size())
        .filter(index -> headings.get(index).isCalled(pattern) && index != idColumn.index())
        .filter(index -> columns.matched().stream().noneMatch(column -> column.index() == index))
        .limit(COLUMNS_NAMED)
        .mapToObj(
            index ->
                new Unread(
                    "column " + Grid.letter(index) + " " + header(index),
                    body.cells(index).toList()))
        .toList();
  }

  @Override
  public void ruleOut(Field field, String... hints) {
    if (!isChosen(field)) {
      new Lookalikes(body, columns, idColumn)
          .find(field, List.of(hints))
          .ifPresent(
              index ->
                  body.faults()
                      .add(
                          Place.top(
                              "column "
                                  + Grid.letter(index)
                                  + " "
                                  + Words.quote(columns.headings().get(index).text())),
                          "the header is not known, but the column may hold " + field.name(),
                          "pass "
                              + columns.argument(field, index)
                              + " if it does, or --column "
                              + field.name()
                              + "= if no column does"));
    }
  }

  @Override
  public void fault(int row, Field field, String problem, String fix) {
    // What a layout finds in a row with a stand-in may be the stand-in's doing.
    if (row < 0 || !body.unreadable().get(row)) {
      body.faults().add(Place.job(row, field.name()), problem, fix);
    }
  }

  @Override
  public void requireSound() {
    try {
      body.faults().raise();
    } catch (FaultsException found) {
      throw found.in(body.grid().file(), this::name);
    }
  }

  @Override
  public void note(String note) {
    notes.accept(note);
  }

  @Override
  public Draft draft(Node.Obj document) {
    numbers
        .finish(this)
        .ifPresent(unit -> note("times are in " + unit + ", also in the options and the answer"));
    idColumn.ids().dropIndexes();
    return new Draft(document, this::name, body.faults());
  }

  /** Says which column became which field. */
  String describe() {
    List<Heading> headings = columns.headings();
    List<String> unread =
        IntStream.range(0, headings.size())
            .filter(
                index -> !fieldOfColumn.containsKey(index) && !headings.get(index).text().isEmpty())
            .mapToObj(this::header)
            .toList();
    return fieldOfColumn.entrySet().stream()
            .map(entry -> entry.getValue() + " = " + header(entry.getKey()))
            .collect(Collectors.joining(", "))
        + (unread.isEmpty()
            ? ""
            : "; not read: "
                + unread.stream().limit(COLUMNS_NAMED).collect(Collectors.joining(", ")))
        + (unread.size() > COLUMNS_NAMED ? " and more" : "");
  }

  private String header(int index) {
    String text = index < columns.headings().size() ? columns.headings().get(index).text() : "";
    return text.isEmpty()
        ? "column " + Grid.letter(index)
        : Words.quote(text.replaceAll("\\s+", " "));
  }

  /** Returns the field's column, and asks if another with other values fits as well. */
  private Optional<Column> use(Field field, List<Integer> readToo) {
    Optional<Column> best = columns.of(field);
    best.ifPresent(
        column -> {
          fieldOfColumn.put(column.index(), field.name());
          columns.candidates(field).stream()
              .skip(1)
              .filter(other -> !readToo.contains(other.index()))
              .limit(COLUMNS_NAMED)
              .filter(
                  other ->
                      other.meaning().fit() == column.meaning().fit() && differs(column, other))
              .findFirst()
              .ifPresent(
                  other ->
                      fault(
                          -1,
                          field,
                          other + " may be the " + field.name() + " too",
                          "pass "
                              + columns.argument(field, column.index())
                              + " or "
                              + columns.argument(field, other.index())));
        });
    return best;
  }

  private boolean differs(Column column, Column other) {
    return body.cells(other.index()).anyMatch(cell -> !cell.isEmpty())
        && IntStream.range(0, size())
            .anyMatch(row -> !body.cell(row, column.index()).equals(body.cell(row, other.index())));
  }

  private String name(Place place) {
    String field = place.field().replaceFirst("\\[.*", "");
    Optional<String> column =
        field.equals(CommonFields.ID.name()) && idColumn.index() >= 0
            ? Optional.of(
                "column " + Grid.letter(idColumn.index()) + " " + header(idColumn.index()))
            : columns.vocabulary().fields().stream()
                .filter(known -> known.name().equals(field))
                .findFirst()
                .flatMap(columns::of)
                .map(Column::toString);
    if (place.job() < 0) {
      return column.orElse(place.path());
    }
    return (body.grid().sheet().isEmpty() ? "" : "sheet " + Words.quote(body.grid().sheet()) + ", ")
        + "row "
        + body.grid().number(body.rows()[place.job()])
        + (field.isEmpty() ? "" : ", " + column.orElse(field));
  }
}
