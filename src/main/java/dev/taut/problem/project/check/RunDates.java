package dev.taut.problem.project.check;

import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.WorkCalendar;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The dates of a schedule's runs, in ISO 8601. They have a time of day where a step is no whole
 * day.
 */
public final class RunDates {
  public static final String START = "startDate";
  public static final String END = "endDate";

  /** Some thousands of years. A longer plan has no dates. */
  private static final double LAST_DAY = 1e6;

  private RunDates() {}

  /** Returns the solution with its dates, if the instance has a calendar. */
  public static Solution added(ProjectInstance instance, Solution solution) {
    if (instance.calendar().isEmpty()
        || solution.runs().stream().anyMatch(run -> run.end() > LAST_DAY)) {
      return solution;
    }
    Map<String, List<Node>> columns = new LinkedHashMap<>(solution.columns());
    // A milestone falls on the evening of the work that it closes.
    columns.put(
        START,
        solution.runs().stream()
            .<Node>map(run -> Node.of(text(instance, run.start(), run.length() == 0)))
            .toList());
    columns.put(
        END,
        solution.runs().stream()
            .<Node>map(run -> Node.of(text(instance, run.end(), true)))
            .toList());
    return new Solution(solution.schedule(), columns);
  }

  /** Returns a time's date by the instance's calendar, which it must have. */
  public static String text(ProjectInstance instance, double time, boolean ends) {
    WorkCalendar calendar = instance.calendar().orElseThrow();
    LocalDateTime moment = ends ? calendar.endOf(time) : calendar.startOf(time);
    return instance.step() % 1 != 0
        ? moment.toString()
        : moment.minusSeconds(ends && time > 0 ? 1 : 0).toLocalDate().toString();
  }

  /** Rejects a date that is stated and is not the calendar's. */
  static void check(ProjectInstance instance, Solution solution) {
    for (String column : List.of(START, END)) {
      if (instance.calendar().isPresent() && solution.columns().containsKey(column)) {
        Solution dated = added(instance, solution);
        for (int at = 0; at < solution.runs().size(); at++) {
          Node stated = solution.value(column, at);
          Rejection.unless(
              stated == Node.Word.NULL || stated.equals(dated.value(column, at)),
              solution.runs().get(at).job(),
              "states the wrong " + column);
        }
      }
    }
  }
}
