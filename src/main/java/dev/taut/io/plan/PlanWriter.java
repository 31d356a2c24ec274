package dev.taut.io.plan;

import dev.taut.api.InvalidInputException;
import dev.taut.api.Run;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.document.PlanRow;
import dev.taut.document.Tie;
import dev.taut.document.Words;
import dev.taut.problem.Posed;
import dev.taut.problem.project.Job;
import dev.taut.problem.project.Mode;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.WorkCalendar;
import dev.taut.problem.project.check.ProjectChecker;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mpxj.Availability;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarHours;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TaskType;
import org.mpxj.TimeUnit;
import org.mpxj.common.LocalDateTimeHelper;
import org.mpxj.mspdi.MSPDIWriter;

/**
 * Writes a project's schedule as MS Project XML. Each start is a start-no-earlier-than constraint,
 * so that the tool's own scheduling keeps it.
 */
public final class PlanWriter {
  private static final Pattern TASK = Pattern.compile("(?s)<Task>.*?</Task>");

  private final ProjectInstance instance;
  private final WorkCalendar calendar;
  private final ProjectFile plan = new ProjectFile();
  private final Map<String, Task> tasks = new HashMap<>();
  private final Map<String, Resource> resources = new HashMap<>();

  private PlanWriter(ProjectInstance instance) {
    this.instance = instance;
    calendar = instance.calendar().orElseThrow();
  }

  /** Refuses, before any work is done, an instance that has no such form. */
  public static void check(Posed<?> posed, Path file) {
    if (!(posed.instance() instanceof ProjectInstance project) || project.calendar().isEmpty()) {
      throw new InvalidInputException(
          "--output "
              + file
              + ": MS Project XML needs a project in working days, with dates; add --start-date, such as 2027-01-04, or write .json or .csv");
    }
  }

  public static void write(Posed<?> posed, Solution solution, Writer out) throws IOException {
    ProjectInstance instance = (ProjectInstance) posed.instance();
    List<PlanRow> rows =
        !posed.aside().outline().isEmpty()
            ? posed.aside().outline()
            : instance.jobs().stream()
                .map(
                    job ->
                        new PlanRow(
                            job.id(),
                            job.name().isEmpty() ? job.id() : job.name(),
                            1,
                            false,
                            job.links().stream()
                                .map(link -> new Tie(link.job(), link.type().name(), link.lag()))
                                .toList(),
                            Double.NaN,
                            0))
                .toList();
    MSPDIWriter writer = new MSPDIWriter();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writer.write(new PlanWriter(instance).fill(rows, solution), bytes);
    // The library leaves out a duration of 0, and its own scheduler then refuses the task.
    out.write(
        TASK.matcher(bytes.toString(StandardCharsets.UTF_8))
            .replaceAll(task -> Matcher.quoteReplacement(withZeros(task.group()))));
  }

  private static String withZeros(String task) {
    String before =
        task.contains("<RemainingDuration>") ? "<RemainingDuration>" : "<ConstraintType>";
    String zeros =
        Stream.of("ActualDuration", "RemainingDuration")
            .filter(name -> !task.contains("<" + name + ">"))
            .map(name -> "<" + name + ">PT0H0M0S</" + name + ">")
            .collect(Collectors.joining());
    return task.replace(before, zeros + before);
  }

  private ProjectFile fill(List<PlanRow> rows, Solution solution) {
    addCalendar();
    instance
        .resources()
        .forEach(
            (name, capacity) -> {
              Resource resource = plan.addResource();
              resource.setName(Words.printable(name));
              resource
                  .getAvailability()
                  .add(
                      new Availability(
                          LocalDateTimeHelper.START_DATE_NA,
                          LocalDateTimeHelper.END_DATE_NA,
                          100 * capacity));
              resources.put(name, resource);
            });
    List<Task> parents = new ArrayList<>();
    for (PlanRow row : rows) {
      parents.subList(row.level() - 1, parents.size()).clear();
      Task task = parents.isEmpty() ? plan.addTask() : parents.get(parents.size() - 1).addTask();
      task.setName(Words.printable(row.name()));
      task.setText(1, Words.printable(row.id()));
      task.setPercentageComplete(Math.round(100 * row.done()));
      parents.add(task);
      tasks.put(row.id(), task);
    }
    Map<String, Job> jobs = instance.jobs().stream().collect(Collectors.toMap(Job::id, job -> job));
    for (int at = 0; at < solution.runs().size(); at++) {
      Run run = solution.runs().get(at);
      Job job = Objects.requireNonNull(jobs.get(run.job()));
      place(
          task(run.job()),
          run,
          job,
          job.modes()
              .get(
                  solution.value(ProjectChecker.MODE, at) instanceof Node.Num mode
                      ? (int) mode.value() - 1
                      : 0));
    }
    for (PlanRow row : rows) {
      for (Tie tie : row.ties()) {
        RelationType type =
            Stream.of(RelationType.values())
                .filter(each -> each.toString().equals(tie.type()))
                .findAny()
                .orElseThrow();
        task(row.id())
            .addPredecessor(
                new Relation.Builder()
                    .predecessorTask(task(tie.job()))
                    .type(type)
                    .lag(Duration.getInstance(tie.lag(), TimeUnit.DAYS)));
      }
    }
    plan.getChildTasks().forEach(this::span);
    return plan;
  }

  private Task task(String id) {
    return Objects.requireNonNull(tasks.get(id));
  }

  private void addCalendar() {
    ProjectCalendar days = plan.addCalendar();
    days.setName("Standard");
    for (DayOfWeek day : DayOfWeek.values()) {
      days.setWorkingDay(day, calendar.week().contains(day));
      ProjectCalendarHours hours = days.addCalendarHours(day);
      for (int at = 0; calendar.week().contains(day) && at < calendar.hours().size(); at += 2) {
        hours.add(new LocalTimeRange(calendar.hours().get(at), calendar.hours().get(at + 1)));
      }
    }
    calendar.holidays().forEach(days::addCalendarException);
    plan.setDefaultCalendar(days);
    ProjectProperties properties = plan.getProjectProperties();
    properties.setProjectTitle(Words.printable(instance.name()));
    properties.setStartDate(calendar.startOf(0));
    properties.setDefaultStartTime(calendar.hours().get(0));
    properties.setMinutesPerDay((int) calendar.day().toMinutes());
    properties.setMinutesPerWeek((int) calendar.day().toMinutes() * calendar.week().size());
  }

  private void place(Task task, Run run, Job job, Mode mode) {
    LocalDateTime end = calendar.endOf(run.end());
    LocalDateTime start = run.length() == 0 ? end : calendar.startOf(run.start());
    double done = task.getPercentageComplete().doubleValue() / 100;
    task.setStart(start);
    task.setFinish(end);
    task.setDuration(Duration.getInstance(run.length(), TimeUnit.DAYS));
    task.setActualDuration(Duration.getInstance(run.length() * done, TimeUnit.DAYS));
    task.setRemainingDuration(Duration.getInstance(run.length() * (1 - done), TimeUnit.DAYS));
    task.setActualStart(done > 0 ? start : null);
    task.setActualFinish(done == 1 ? end : null);
    task.setMilestone(run.length() == 0);
    task.setType(TaskType.FIXED_DURATION);
    task.setConstraintType(ConstraintType.START_NO_EARLIER_THAN);
    task.setConstraintDate(start);
    job.due().ifPresent(due -> task.setDeadline(calendar.endOf(due)));
    mode.uses()
        .forEach(
            (name, amount) -> {
              ResourceAssignment assignment = task.addResourceAssignment(resources.get(name));
              double hours = amount * run.length() * (double) calendar.day().toSeconds() / 3600;
              assignment.setUnits(100 * amount);
              assignment.setStart(start);
              assignment.setFinish(end);
              assignment.setWork(Duration.getInstance(hours, TimeUnit.HOURS));
              assignment.setActualWork(Duration.getInstance(hours * done, TimeUnit.HOURS));
              assignment.setRemainingWork(Duration.getInstance(hours * (1 - done), TimeUnit.HOURS));
            });
  }

  /** Gives a summary the dates of its tasks. */
  private void span(Task task) {
    task.getChildTasks().forEach(this::span);
    if (task.getStart() == null) {
      LocalDateTime first = calendar.startOf(0);
      task.setStart(
          task.getChildTasks().stream()
              .map(Task::getStart)
              .min(Comparator.naturalOrder())
              .orElse(first));
      task.setFinish(
          task.getChildTasks().stream()
              .map(Task::getFinish)
              .max(Comparator.naturalOrder())
              .orElse(first));
      task.setDuration(
          Duration.getInstance(
              calendar.timeOf(task.getFinish()) - calendar.timeOf(task.getStart()), TimeUnit.DAYS));
    }
  }
}
