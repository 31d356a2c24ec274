package dev.taut.problem.project;

import dev.taut.api.InvalidInputException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How working days fall on dates. Time 0 is the morning of the first working day from the start,
 * and each working day adds 1. It changes no schedule.
 *
 * @param start the first date
 * @param week the days of the week on which there is work
 * @param hours the times at which a day's work begins and ends, in turn, such as 8, 12, 13 and 17
 *     o'clock; a last time of 0 o'clock is the day's end
 * @param holidays the dates on which there is none
 */
public record WorkCalendar(
    LocalDate start, Set<DayOfWeek> week, List<LocalTime> hours, Set<LocalDate> holidays) {
  private static final int DAY_SECONDS = 86_400;

  /** Checks that there is some working time. */
  public WorkCalendar {
    if (week.isEmpty()) {
      throw new InvalidInputException("the week has no working day; name one, such as monday");
    }
    if (hours.isEmpty() || hours.size() % 2 != 0 || !isRising(hours)) {
      throw new InvalidInputException(
          "the hours "
              + hours
              + " are not pairs of rising times; write them as in 08:00, 12:00, 13:00, 17:00");
    }
    week = Collections.unmodifiableSet(EnumSet.copyOf(week));
    hours = List.copyOf(hours);
    holidays = Collections.unmodifiableSortedSet(new TreeSet<>(holidays));
  }

  /** Returns Monday to Friday, from 8 to 12 and from 13 to 17 o'clock, with no holidays. */
  public static WorkCalendar from(LocalDate start) {
    return new WorkCalendar(
        start,
        EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
        Stream.of(8, 12, 13, 17).map(hour -> LocalTime.of(hour, 0)).toList(),
        Set.of());
  }

  /** Returns the working days up to a moment, which are negative before the start. */
  public double timeOf(LocalDateTime moment) {
    LocalDate date = moment.toLocalDate();
    int worked = works(date) ? secondsWorked(moment.toLocalTime().toSecondOfDay()) : 0;
    return (double) daysBefore(date) + (double) worked / secondsWorked(DAY_SECONDS);
  }

  /** Returns when work that begins at this time does so: in the morning, not the night before. */
  public LocalDateTime startOf(double time) {
    return moment(time, false);
  }

  /** Returns when work that ends at this time does so: in the evening, not the morning after. */
  public LocalDateTime endOf(double time) {
    return moment(time, time > 0);
  }

  /** Returns the length of a working day. */
  public Duration day() {
    return Duration.ofSeconds(secondsWorked(DAY_SECONDS));
  }

  private LocalDateTime moment(double time, boolean ends) {
    int length = secondsWorked(DAY_SECONDS);
    long seconds = Math.round(time * length) - (ends ? 1 : 0);
    long days = Math.floorDiv(seconds, length);
    long low = 0;
    for (long high = 7 * (days + holidays.size() + 1); low < high; ) {
      long middle = (low + high) / 2;
      if (daysBefore(start.plusDays(middle + 1)) > days) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    int left = Math.floorMod(seconds, length);
    int shift = 0;
    for (; left >= second(hours, shift + 1) - second(hours, shift); shift += 2) {
      left -= second(hours, shift + 1) - second(hours, shift);
    }
    return start
        .plusDays(low)
        .atStartOfDay()
        .plusSeconds(second(hours, shift) + left + (ends ? 1L : 0L));
  }

  private boolean works(LocalDate date) {
    return week.contains(date.getDayOfWeek()) && !holidays.contains(date);
  }

  private long daysBefore(LocalDate date) {
    LocalDate from = date.isBefore(start) ? date : start;
    LocalDate to = date.isBefore(start) ? start : date;
    long weeks = ChronoUnit.WEEKS.between(from, to);
    long days = weeks * week.size();
    for (LocalDate day = from.plusWeeks(weeks); day.isBefore(to); day = day.plusDays(1)) {
      days += week.contains(day.getDayOfWeek()) ? 1 : 0;
    }
    for (LocalDate holiday : ((SortedSet<LocalDate>) holidays).subSet(from, to)) {
      days -= week.contains(holiday.getDayOfWeek()) ? 1 : 0;
    }
    return date.isBefore(start) ? -days : days;
  }

  private int secondsWorked(int until) {
    int worked = 0;
    for (int shift = 0; shift < hours.size(); shift += 2) {
      worked += Math.max(0, Math.min(until, second(hours, shift + 1)) - second(hours, shift));
    }
    return worked;
  }

  private static boolean isRising(List<LocalTime> hours) {
    return IntStream.range(1, hours.size())
        .allMatch(at -> second(hours, at - 1) < second(hours, at));
  }

  private static int second(List<LocalTime> hours, int at) {
    int second = hours.get(at).toSecondOfDay();
    return second == 0 && at == hours.size() - 1 ? DAY_SECONDS : second;
  }
}
