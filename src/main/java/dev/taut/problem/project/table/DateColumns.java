package dev.taut.problem.project.table;

import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import dev.taut.document.table.WorkingWeek;
import dev.taut.problem.crashing.table.CrashingLayout;
import dev.taut.problem.project.WorkCalendar;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A table's releases, due dates and constraints, as numbers or as dates. */
final class DateColumns {
  private static final Field RELEASE =
      new Field("release", Field.Kind.TIME, CommonFields.RELEASE.usual(), List.of(), false, true)
          .called("start no earlier than");
  private static final Field DUE =
      Field.of("due", Field.Kind.TIME)
          .called(
              "due date|day|time|by|on, deadline, deadlines, finish|end|complete by, finish no later than, not after, window end|close")
          .telling();
  private static final Field TARGET =
      Field.of("target", Field.Kind.TIME).called("target date|finish|end");
  private static final Field LATE_COST =
      Field.of("lateCost", Field.Kind.MONEY)
          .called("late|lateness|tardiness|delay cost|penalty |per, penalty per")
          .telling();
  private static final Field START =
      Field.of("start", Field.Kind.TIME).called("start date, planned|scheduled start, begin date");
  private static final Field CONSTRAINT =
      Field.of("constraintType", Field.Kind.TEXT).called("primary constraint");
  private static final Field CONSTRAINT_DATE =
      Field.of("constraintDate", Field.Kind.TIME).called("primary constraint date").telling();
  static final List<Field> FIELDS =
      List.of(RELEASE, DUE, TARGET, LATE_COST, START, CONSTRAINT, CONSTRAINT_DATE);

  private final Table table;
  private final boolean byTheClock;
  private final boolean hasStarts;
  private final Optional<WorkCalendar> calendar;
  private final Optional<LocalDateTime> origin;
  private final double[] releases;
  private final double[] dues;
  private final double[] targets;
  private final double[] lateCosts;
  private final double[] starts;
  private final List<String> constraints;
  private final double[] constrainedStarts;
  private final double[] constrainedEnds;
  private final List<Node> rules = new ArrayList<>();

  /** Comes before any other time is read, since dates may change the unit. */
  DateColumns(Table table, boolean hasBegun) {
    this.table = table;
    List<Field> dated =
        Stream.of(RELEASE, DUE, TARGET, CONSTRAINT_DATE)
            .filter(field -> table.holdsDates(field, false))
            .toList();
    Optional<String> first = table.given("--start-date");
    boolean needsDates =
        !dated.isEmpty()
            || first.isPresent()
            || table.given("--deadline").filter(CalendarDocument::isDate).isPresent();
    // A cluster's log counts seconds around the clock, not working days.
    byTheClock = table.unit().matches("(?:milli)?seconds|minutes");
    hasStarts =
        !byTheClock
            && (needsDates
                ? table.holdsDates(START, first.isPresent())
                : table.holdsDates(START, true) && (hasBegun || table.unit().matches("|days")));
    origin =
        first
            .map(text -> CalendarDocument.date("--start-date", text).atStartOfDay())
            .or(
                () ->
                    Stream.of(START, RELEASE)
                        .filter(field -> field.equals(START) ? hasStarts : dated.contains(field))
                        .flatMap(field -> table.dates(field).stream())
                        .flatMap(Optional::stream)
                        .min(Comparator.naturalOrder()));
    if (origin.isEmpty() && !dated.isEmpty()) {
      table.fault(
          -1,
          dated.get(0),
          "it holds dates, and nothing says when the plan starts",
          "pass --start-date, such as 2027-01-04");
      table.requireSound();
    }
    calendar =
        origin.filter(any -> !byTheClock).map(start -> calendar(start.toLocalDate(), table.week()));
    if (calendar.isPresent()) {
      table.useDays();
      table.note(
          "time 0 is "
              + origin.orElseThrow().toLocalDate()
              + ", with "
              + table.week()
              + " and no holidays; --start-date and --working-week say otherwise");
    }
    releases = times(RELEASE, false);
    boolean dueIsSoft = table.has(LATE_COST) && !table.has(TARGET) && table.has(DUE);
    dues = dueIsSoft ? table.numbers(TARGET) : times(DUE, true);
    targets = table.has(LATE_COST) ? times(dueIsSoft ? DUE : TARGET, true) : new double[0];
    if (dueIsSoft) {
      table.note("lateness has a price, so a job with such a price may end after its due date");
    }
    lateCosts = table.numbers(LATE_COST);
    for (int row = 0; dueIsSoft && row < table.size(); row++) {
      dues[row] = Double.isNaN(lateCosts[row]) ? targets[row] : Double.NaN;
    }
    starts = hasStarts ? times(START, false) : new double[0];
    constraints =
        table.has(CONSTRAINT) ? table.texts(CONSTRAINT) : Collections.nCopies(table.size(), "");
    constrainedStarts = times(CONSTRAINT_DATE, false);
    constrainedEnds = times(CONSTRAINT_DATE, true);
  }

  private static WorkCalendar calendar(LocalDate start, WorkingWeek week) {
    LocalTime morning = LocalTime.of(week.hours() > 16 ? 0 : 8, 0);
    return new WorkCalendar(
        start,
        EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.of(week.days())),
        week.hours() == WorkingWeek.USUAL.hours()
            ? WorkCalendar.from(start).hours()
            : List.of(morning, morning.plusSeconds(Math.round(3600 * week.hours()))),
        Set.of());
  }

  /** A date with no time of day lasts to its evening, where something must end by it. */
  private double[] times(Field field, boolean ends) {
    if (!table.holdsDates(field, false)) {
      return table.numbers(field);
    }
    return table.dates(field).stream()
        .mapToDouble(
            date ->
                date.map(
                        moment ->
                            time(
                                ends && moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                                    ? moment.plusDays(1)
                                    : moment,
                                ends))
                    .orElse(Double.NaN))
        .toArray();
  }

  private double time(LocalDateTime moment, boolean ends) {
    double time =
        calendar.isPresent()
            ? calendar.get().timeOf(moment)
            : (double) Duration.between(origin.orElseThrow(), moment).toSeconds()
                / table.week().seconds(table.unit());
    BigDecimal exact = BigDecimal.valueOf(time);
    if (exact.scale() > 3) {
      table.warn("times of day are rounded, to the safe side, to a thousandth of the unit of time");
    }
    return exact.setScale(3, ends ? RoundingMode.FLOOR : RoundingMode.CEILING).doubleValue();
  }

  boolean hasStarts() {
    return hasStarts;
  }

  double start(int row) {
    return starts[row];
  }

  /** Adds a row's dates, and returns whether it has begun and so keeps its start. */
  boolean addTo(ObjBuilder job, int row, double duration, double done) {
    Window window = new Window(table.ids().get(row));
    boolean isPinned = done > 0 && hasStarts && starts[row] >= 0;
    if (isPinned) {
      window.startFrom(starts[row]).startBy(starts[row]);
    } else {
      window.startFrom(releases[row]).endBy(dues[row]);
      constrain(window, row);
    }
    if (done < 1 && isPinned) {
      window.endBy(dues[row]);
      if (constraints.get(row).matches("(?i).*finish.*|fn[el]t|mfo")) {
        constrain(window, row);
      }
    }
    if (done > 0 && hasStarts && starts[row] < 0) {
      table.fault(
          row,
          START,
          "the task began before --start-date",
          "pass the plan's first date, or drop the option");
    }
    window.addTo(
        job,
        duration,
        done == 1 || !(CrashingLayout.canShorten(table) || table.has(StepPrices.FIELDS.get(0))),
        rules);
    if (!Double.isNaN(lateCosts[row])) {
      job.put("target", Double.isNaN(targets[row]) ? 0 : targets[row])
          .put(
              "lateCost",
              Double.isNaN(targets[row]) && (table.has(DUE) || table.has(TARGET))
                  ? 0
                  : lateCosts[row]);
    }
    return isPinned;
  }

  private void constrain(Window window, int row) {
    String type = constraints.get(row).toLowerCase(Locale.ROOT).replace(" ", "");
    if (type.matches("as(?:soon|late)aspossible|a[sl]ap")) {
      return;
    }
    if (Double.isNaN(constrainedStarts[row])) {
      if (type.matches(".*(?:start|finish).*")) {
        table.warn(
            "a constraint " + Words.quote(constraints.get(row)) + " with no date is left out");
      }
      return;
    }
    switch (type) {
      case "startnoearlierthan", "snet", "startonorafter" ->
          window.startFrom(constrainedStarts[row]);
      case "startnolaterthan", "snlt", "startonorbefore" -> window.startBy(constrainedStarts[row]);
      case "finishnoearlierthan", "fnet", "finishonorafter" -> window.endFrom(constrainedEnds[row]);
      case "finishnolaterthan", "fnlt", "finishonorbefore" -> window.endBy(constrainedEnds[row]);
      case "muststarton", "mso", "starton", "mandatorystart" ->
          window.startFrom(constrainedStarts[row]).startBy(constrainedStarts[row]);
      case "mustfinishon", "mfo", "finishon", "mandatoryfinish" ->
          window.endFrom(constrainedEnds[row]).endBy(constrainedEnds[row]);
      default ->
          table.fault(
              row,
              CONSTRAINT_DATE,
              "its constraint type " + Words.quote(constraints.get(row)) + " is unknown",
              "give one such as Start No Earlier Than, under the header Constraint Type");
    }
  }

  void addTo(ObjBuilder document) {
    document
        .put("unit", Optional.of(table.unit()).filter(unit -> !unit.isEmpty()))
        .put("rules", new Node.Arr(rules));
    calendar.ifPresent(
        dates -> document.put(CalendarDocument.FIELD, CalendarDocument.write(dates)));
  }
}
