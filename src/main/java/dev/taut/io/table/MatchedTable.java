package dev.taut.io.table;

import dev.taut.document.Aside;
import dev.taut.document.Draft;
import dev.taut.document.FaultsException;
import dev.taut.document.Node;
import dev.taut.document.Place;
import dev.taut.document.Tie;
import dev.taut.document.Words;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import dev.taut.document.table.Unread;
import dev.taut.document.table.WorkingWeek;
import dev.taut.io.grid.CsvText;
import dev.taut.io.grid.Grid;
import dev.taut.io.grid.TimeUnits;
import dev.taut.io.table.Columns.Column;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's job rows with its columns matched, which remembers what was read from where. */
final class MatchedTable implements Table {
  private static final int COLUMNS_NAMED = 12;
  private static final int MOST_WARNED_OF = 100;
  private static final String NAME = "name";

  private final Body body;
  private final Columns columns;
  private final TableOptions options;
  private final Consumer<String> notes;
  private final IdColumn idColumn;
  private final NumberCells numbers;
  private final boolean mayWiden;
  private final Set<String> warnings = new LinkedHashSet<>();
  private Optional<String> doubt = Optional.empty();
  private @Nullable DateCells dates;
  private final Map<Integer, String> fieldOfColumn = new TreeMap<>();

  MatchedTable(
      Body body, Columns columns, TableOptions options, Consumer<String> notes, boolean mayWiden) {
    this.mayWiden = mayWiden;
    this.body = body;
    this.columns = columns;
    this.options = options;
    this.notes = notes;
    this.idColumn = IdColumn.choose(body, columns);
    this.numbers = new NumberCells(body, columns, options, notes);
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
    return allGiven(flag).stream().findFirst();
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
    List<List<Links.Written>> links = written(field);
    List<List<String>> ids = new ArrayList<>(size());
    for (int row = 0; row < size(); row++) {
      for (Links.Written link : links.get(row)) {
        if (!link.isPlain()) {
          beyond(
              row,
              field,
              "the link to "
                  + Words.quote(link.id())
                  + " has a link type or a lag, which this problem cannot hold",
              "pass --problem project");
        }
      }
      ids.add(links.get(row).stream().map(Links.Written::id).toList());
    }
    return ids;
  }

  @Override
  public List<List<Tie>> ties(Field field, IntToDoubleFunction durationOfRow) {
    Map<String, Integer> rowOf = new HashMap<>();
    IntStream.range(0, size()).forEach(row -> rowOf.put(ids().get(row), row));
    List<List<Links.Written>> links = written(field);
    return IntStream.range(0, size())
        .mapToObj(
            row ->
                links.get(row).stream()
                    .map(
                        link -> {
                          double lag = link.lag();
                          if (link.unit().equals("%")) {
                            int predecessor =
                                field.name().equals("after")
                                    ? rowOf.getOrDefault(link.id(), row)
                                    : row;
                            lag = lag * durationOfRow.applyAsDouble(predecessor) / 100;
                          } else if (link.unit().matches("(?i)ed|edays?")) {
                            lag =
                                numbers.scale.time(
                                    Math.ceil(lag * week().days() / 7), WorkingWeek.DAYS);
                            warn(
                                "a lag in elapsed days is turned into its share of working days, rounded up");
                          } else if (!link.unit().isEmpty()
                              && TimeUnits.of(link.unit()).isEmpty()) {
                            fault(
                                row,
                                field,
                                "the lag's unit "
                                    + Words.quote(link.unit())
                                    + " is not one of working time",
                                "give it in days, hours or weeks");
                          } else if (lag != 0) {
                            String own = TimeUnits.of(link.unit()).orElse("");
                            if (unit().isEmpty() && !own.matches("|days")) {
                              warn(
                                  "the durations have no unit, and are taken to be in "
                                      + own
                                      + " like the first lag; put their unit in their header, as in Duration (days)");
                            }
                            lag = numbers.scale.time(lag, own);
                          }
                          return new Tie(link.id(), link.type(), lag);
                        })
                    .toList())
        .toList();
  }

  private List<List<Links.Written>> written(Field field) {
    LinkCells cells = new LinkCells(body, columns, idColumn, notes, this::warn);
    List<Integer> spread = cells.spread(columns.of(field).orElseThrow());
    spread.forEach(index -> fieldOfColumn.put(index, field.name()));
    return cells.read(use(field, spread).orElseThrow(), spread);
  }

  @Override
  public boolean holdsDates(Field field, boolean clear) {
    return columns
        .of(field)
        .filter(
            column ->
                body.cells(column.index()).anyMatch(DateCells::isDate)
                    && (!clear || dateCells().areClear(column)))
        .isPresent();
  }

  @Override
  public List<Optional<LocalDateTime>> dates(Field field) {
    Column column = use(field, List.of()).orElseThrow();
    return IntStream.range(0, size()).mapToObj(row -> dateCells().read(row, column)).toList();
  }

  private DateCells dateCells() {
    if (dates == null) {
      dates =
          new DateCells(
              body,
              columns.matched().stream()
                  .filter(column -> column.meaning().field().kind() == Field.Kind.TIME)
                  .toList(),
              options.dateOrder());
    }
    return dates;
  }

  @Override
  public String unit() {
    return numbers.scale.unit();
  }

  @Override
  public void useDays() {
    numbers.scale.useDays();
  }

  @Override
  public WorkingWeek week() {
    return options.week();
  }

  @Override
  public List<String> allGiven(String flag) {
    return options.flags().getOrDefault(flag, List.of());
  }

  @Override
  public Optional<double[]> claim(String header) {
    return unreadColumns()
        .filter(
            index ->
                Heading.compact(columns.headings().get(index).text())
                    .equals(Heading.compact(header)))
        .boxed()
        .findFirst()
        .map(
            index -> {
              fieldOfColumn.put(index, "uses");
              Vocabulary.Meaning meaning =
                  new Vocabulary.Meaning(
                      Field.of(header, Field.Kind.NUMBER), Vocabulary.Fit.CHOSEN, 0, "");
              return numbers.read(
                  new Column(index, columns.headings().get(index), meaning), row -> true);
            });
  }

  @Override
  public void beyond(int row, Field field, String problem, String fix) {
    if (mayWiden) {
      throw new NeedsGeneral();
    }
    fault(row, field, problem, fix);
  }

  @Override
  public void warn(String warning) {
    warnings.add(warning);
  }

  @Override
  public void doubt(Field field) {
    new Lookalikes(body, columns, idColumn)
        .find(field, List.of(""))
        .ifPresent(
            index ->
                doubt =
                    Optional.of(
                        body.grid().file()
                            + ": no schedule fits with every duration fixed, but column "
                            + Grid.letter(index)
                            + " "
                            + header(index)
                            + " was not read; pass "
                            + columns.argument(field, index)
                            + " if it holds that, likewise for reduction and unitCost, or --column "
                            + field.name()
                            + "= if no column does"));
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
    numbers.finish(this).ifPresent(this::note);
    idColumn.ids().dropIndexes();
    Map<String, String> names = names();
    List<String> unread =
        unreadColumns()
            .filter(
                index ->
                    !Outline.reads(columns.headings().get(index))
                        && !body.cells(index).allMatch(NumberText::isNothing))
            .mapToObj(this::header)
            .toList();
    if (!unread.isEmpty()) {
      warn(
          "the answer takes no account of the "
              + (unread.size() == 1 ? "column " : "columns ")
              + String.join(", ", unread.subList(0, Math.min(MOST_WARNED_OF, unread.size())))
              + (unread.size() > MOST_WARNED_OF ? " and more" : "")
              + "; --column FIELD=HEADER reads one");
    }
    return new Draft(
        document,
        this::name,
        body.faults(),
        new Aside(List.copyOf(warnings), names, doubt, List.of()));
  }

  @Override
  public Map<String, String> names() {
    Pattern headers = Pattern.compile(CommonFields.NAME_HEADERS);
    Map<String, String> names = new HashMap<>();
    IntStream.range(0, columns.headings().size())
        .filter(
            index ->
                fieldOfColumn.getOrDefault(index, NAME).equals(NAME)
                    && columns.headings().get(index).isCalled(headers))
        .boxed()
        .min(
            Comparator.comparing(
                index ->
                    !columns.headings().get(index).text().toLowerCase(Locale.ROOT).contains(NAME)))
        .ifPresent(
            index -> {
              fieldOfColumn.put(index, NAME);
              IntStream.range(0, size())
                  .filter(row -> !body.cell(row, index).isEmpty())
                  .forEach(
                      row -> names.put(ids().get(row), CsvText.unguard(body.cell(row, index))));
            });
    return names;
  }

  private IntStream unreadColumns() {
    return IntStream.range(0, columns.headings().size())
        .filter(index -> !fieldOfColumn.containsKey(index));
  }

  /** Says which column became which field. */
  String describe() {
    List<Heading> headings = columns.headings();
    List<String> unread =
        IntStream.range(0, headings.size())
            .filter(
                index ->
                    !fieldOfColumn.containsKey(index)
                        && !headings.get(index).text().isEmpty()
                        && !Outline.reads(headings.get(index)))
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
        + (field.isEmpty() ? "" : ", " + column.orElse(field))
        + (idColumn.index() < 0 || field.equals(CommonFields.ID.name())
            ? ""
            : " (job " + Words.quote(ids().get(place.job())) + ")");
  }
}
