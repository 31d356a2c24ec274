package dev.taut.problem.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WorkCalendarTest {
  @Test
  void timesAndDatesAgreeWithCountingDayByDay() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      LocalDate start = LocalDate.of(2027, 1, 1).plusDays(random.nextInt(7));
      Set<DayOfWeek> week =
          random.ints(4, 1, 8).mapToObj(DayOfWeek::of).collect(Collectors.toSet());
      Set<LocalDate> holidays =
          random.ints(9, -5, 40).mapToObj(start::plusDays).collect(Collectors.toSet());
      WorkCalendar calendar =
          new WorkCalendar(start, week, WorkCalendar.from(start).hours(), holidays);
      List<LocalDate> worked =
          start
              .datesUntil(start.plusDays(60))
              .filter(date -> week.contains(date.getDayOfWeek()) && !holidays.contains(date))
              .toList();
      for (int day = 0; day < worked.size(); day++) {
        assertEquals(worked.get(day).atTime(8, 0), calendar.startOf(day));
        assertEquals(worked.get(day).atTime(13, 0), calendar.startOf(day + 0.5));
        assertEquals(worked.get(day).atTime(17, 0), calendar.endOf(day + 1));
        assertEquals(day + 0.75, calendar.timeOf(worked.get(day).atTime(15, 0)));
      }
    }
  }
}
