package dev.taut.problem.project.table;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.project.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project's {@code calendar} field, and the flags that hold dates. */
public final class CalendarDocument {
  public static final String FIELD = "calendar";

  public static final InstanceOption START =
      new InstanceOption(
          "--start-date",
          "DATE",
          "the date of time 0, such as 2027-01-04",
          FIELD,
          false,
          new InstanceOption.Syntax() {
            @Override
            public Node read(String text, Node.Obj document) {
              Node start = Node.of(date("--start-date", text).toString());
              return document.get(FIELD).orElse(Node.Word.NULL) instanceof Node.Obj own
                  ? own.with("start", start)
                  : Node.object().put("start", start).build();
            }

            @Override
            public List<String> spell(Node value) {
              return List.of();
            }
          });

  public static final InstanceOption DEADLINE =
      new InstanceOption(
          "--deadline",
          "TIME",
          "when all must end: a time, or the last date",
          "deadline",
          false,
          CalendarDocument::deadline);

  private CalendarDocument() {}

  public static WorkCalendar read(Fields fields) {
    WorkCalendar usual = WorkCalendar.from(LocalDate.EPOCH);
    String first = fields.text("start");
    try {
      List<DayOfWeek> week = fields.texts("week").stream().map(CalendarDocument::weekday).toList();
      List<LocalTime> hours = fields.texts("hours").stream().map(LocalTime::parse).toList();
      Set<LocalDate> holidays =
          fields.texts("holidays").stream().map(LocalDate::parse).collect(Collectors.toSet());
      return new WorkCalendar(
          LocalDate.parse(first),
          fields.node("week").isEmpty() ? usual.week() : Set.copyOf(week),
          hours.isEmpty() ? usual.hours() : hours,
          holidays);
    } catch (DateTimeParseException wrong) {
      fields.fault(
          "",
          Words.quote(wrong.getParsedString()) + " is no date or time",
          "write it as in 2027-01-04 or 08:00");
    } catch (InvalidInputException wrong) {
      fields.fault("", String.valueOf(wrong.getMessage()), "");
    }
    return usual;
  }

  public static Node write(WorkCalendar calendar) {
    return Node.object()
        .put("start", calendar.start().toString())
        .put("week", Node.list(List.copyOf(calendar.week()), day -> Node.of(Words.of(day))))
        .put("hours", Node.list(calendar.hours(), time -> Node.of(time.toString())))
        .put(
            "holidays",
            Node.list(List.copyOf(calendar.holidays()), date -> Node.of(date.toString())))
        .build();
  }

  public static boolean isDate(String text) {
    return text.strip().matches("\\d+([-/.])\\d+\\1\\d+");
  }

  static LocalDate date(String flag, String text) {
    try {
      return LocalDate.parse(text.strip());
    } catch (DateTimeParseException wrong) {
      throw new InvalidInputException(
          flag
              + ": "
              + Words.quote(text)
              + " is no date; write the year, month and day, as in 2027-01-04");
    }
  }

  private static DayOfWeek weekday(String name) {
    return Stream.of(DayOfWeek.values())
        .filter(day -> day.name().equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    Words.quote(name) + " is no day of the week; write it as in monday"));
  }

  private static Node deadline(String text, Node.Obj document) {
    if (!isDate(text)) {
      return InstanceOption.parse("--deadline", text);
    }
    WorkCalendar calendar =
        Fields.of(document)
            .object(FIELD, CalendarDocument::read)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "--deadline: "
                            + Words.quote(text)
                            + " is a date, and the plan has no first date; add --start-date"));
    double days = calendar.timeOf(date("--deadline", text).plusDays(1).atStartOfDay());
    if (days < 0) {
      throw new InvalidInputException(
          "--deadline: "
              + text
              + " is before the plan's start, "
              + calendar.start()
              + "; give a later date");
    }
    return Node.of(days);
  }
}
