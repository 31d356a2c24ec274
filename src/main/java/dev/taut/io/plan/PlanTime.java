package dev.taut.io.plan;

import dev.taut.document.Words;
import dev.taut.problem.project.WorkCalendar;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.Duration;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarHours;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.TimeUnit;

/** A plan's dates and durations in working days of the calendar that most of its tasks have. */
final class PlanTime {
  /** How far ahead holidays are kept. */
  static final int YEARS = 30;

  private static final int YEARS_COMPARED = 5;
  private static final int EXACT_PLACES = 5;
  private static final int ROUNDED_PLACES = 3;

  final WorkCalendar calendar;
  private final ProjectFile plan;
  private final ProjectCalendar own;
  private final Omissions omissions;
  private final Map<ProjectCalendar, Boolean> differing = new HashMap<>();

  PlanTime(ProjectFile plan, List<Task> tasks, Omissions omissions) {
    this.plan = plan;
    this.omissions = omissions;
    Map<ProjectCalendar, Integer> users = new LinkedHashMap<>();
    tasks.stream()
        .map(Task::getEffectiveCalendar)
        .filter(Objects::nonNull)
        .forEach(each -> users.merge(each, 1, Integer::sum));
    own =
        users.isEmpty()
            ? plan.addDefaultBaseCalendar()
            : Collections.max(users.entrySet(), Map.Entry.comparingByValue()).getKey();
    calendar = calendar(firstMoment(plan).toLocalDate());
    tasks.stream()
        .filter(task -> differs(task.getEffectiveCalendar()))
        .forEach(
            task ->
                omissions.add("a task's own calendar is replaced by the plan's", task.getName()));
  }

  static LocalDateTime firstMoment(ProjectFile plan) {
    Stream<LocalDateTime> begun = plan.getTasks().stream().map(Task::getActualStart);
    LocalDateTime stated =
        Objects.requireNonNullElseGet(
            plan.getProjectProperties().getStartDate(),
            () ->
                Objects.requireNonNullElse(
                    plan.getEarliestStartDate(), LocalDate.EPOCH.atStartOfDay()));
    return Stream.concat(Stream.of(stated), begun)
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private WorkCalendar calendar(LocalDate start) {
    Set<DayOfWeek> week =
        Stream.of(DayOfWeek.values())
            .filter(day -> !shifts(own.getHours(day)).isEmpty())
            .collect(Collectors.toSet());
    if (week.isEmpty()) {
      omissions.add(
          "a calendar with no working day is replaced by Monday to Friday", own.getName());
      return WorkCalendar.from(start);
    }
    List<LocalTime> hours = shifts(own.getHours(Collections.min(week)));
    Set<LocalDate> holidays = new HashSet<>();
    for (LocalDate date = start;
        date.getYear() <= start.getYear() + YEARS;
        date = date.plusDays(1)) {
      List<LocalTime> worked = shifts(own.getHours(date));
      if (worked.isEmpty() && week.contains(date.getDayOfWeek())) {
        holidays.add(date);
      } else if (!worked.isEmpty()
          && (!worked.equals(hours) || !week.contains(date.getDayOfWeek()))) {
        omissions.add(
            "a day with working hours of its own counts as a usual day of its week",
            worked.equals(shifts(own.getHours(date.getDayOfWeek())))
                ? Words.of(date.getDayOfWeek())
                : date.toString());
      }
    }
    return new WorkCalendar(start, week, hours, holidays);
  }

  /** Shifts that touch are joined. */
  private static List<LocalTime> shifts(@Nullable ProjectCalendarHours hours) {
    List<LocalTime> times = new ArrayList<>();
    for (LocalTimeRange range :
        hours == null ? List.<LocalTimeRange>of() : hours.stream().sorted().toList()) {
      if (!times.isEmpty() && times.get(times.size() - 1).equals(range.getStart())) {
        times.remove(times.size() - 1);
      } else {
        times.add(range.getStart());
      }
      times.add(range.getEnd());
    }
    return times;
  }

  /** Returns whether a calendar has other working time than the plan's, perhaps from its base. */
  boolean differs(@Nullable ProjectCalendar other) {
    return other != null
        && !other.equals(own)
        && differing.computeIfAbsent(
            other,
            any ->
                calendar
                    .start()
                    .datesUntil(calendar.start().plusYears(YEARS_COMPARED))
                    .anyMatch(
                        date -> !shifts(other.getHours(date)).equals(shifts(own.getHours(date)))));
  }

  /** Returns NaN for no date. */
  double at(@Nullable LocalDateTime moment, Task of) {
    return moment == null ? Double.NaN : rounded(calendar.timeOf(moment), of);
  }

  /**
   * A percentage is of the given length. The library's own conversion is wrong for it, and for
   * elapsed time.
   */
  double length(@Nullable Duration duration, double whole, Task of) {
    if (duration == null || duration.getDuration() == 0) {
      return 0;
    }
    TimeUnit unit = duration.getUnits();
    double amount = duration.getDuration();
    if (unit == TimeUnit.PERCENT || unit == TimeUnit.ELAPSED_PERCENT) {
      return rounded(amount * whole / 100, of);
    }
    if (unit.name().startsWith("ELAPSED")) {
      double days =
          duration.convertUnits(TimeUnit.ELAPSED_MINUTES, plan.getProjectProperties()).getDuration()
              / (24 * 60);
      if (calendar.week().size() < 7) {
        omissions.add(
            "time that runs through weekends is turned into its share of working days, rounded up",
            of.getName());
        return Math.ceil(days * calendar.week().size() / 7);
      }
      return rounded(days, of);
    }
    return rounded(
        duration.convertUnits(TimeUnit.MINUTES, plan.getProjectProperties()).getDuration()
            * 60
            / (double) calendar.day().toSeconds(),
        of);
  }

  private double rounded(double days, Task of) {
    BigDecimal plain =
        new BigDecimal(days, MathContext.DECIMAL64).round(new MathContext(12)).stripTrailingZeros();
    if (plain.scale() <= EXACT_PLACES) {
      return plain.doubleValue();
    }
    omissions.add("a time is rounded to a thousandth of a day", of.getName());
    return plain.setScale(ROUNDED_PLACES, RoundingMode.HALF_UP).doubleValue();
  }
}
