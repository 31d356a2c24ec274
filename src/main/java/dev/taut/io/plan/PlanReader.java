package dev.taut.io.plan;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Aside;
import dev.taut.document.Draft;
import dev.taut.document.Faults;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.PlanRow;
import dev.taut.document.Tie;
import dev.taut.document.Words;
import dev.taut.document.file.Source;
import dev.taut.document.table.TableLayout;
import dev.taut.document.table.WorkingWeek;
import dev.taut.io.table.TableOptions;
import dev.taut.problem.project.table.CalendarDocument;
import dev.taut.problem.project.table.ProjectLayout;
import dev.taut.problem.project.table.Window;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ActivityType;
import org.mpxj.ConstraintType;
import org.mpxj.Priority;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.ScheduleFrom;
import org.mpxj.Task;
import org.mpxj.TaskMode;

/** Reads a planning tool's own file as a project, in working days. */
public final class PlanReader {
  private final ProjectFile plan;
  private final Omissions omissions = new Omissions();
  private final Map<Task, String> ids = new LinkedHashMap<>();
  private final Map<Task, Integer> levels = new HashMap<>();
  private final Map<String, Double> durations = new HashMap<>();
  private final PlanTime time;

  private PlanReader(String file, ProjectFile plan) {
    this.plan = plan;
    Set<String> taken = new HashSet<>();
    plan.getChildTasks().forEach(task -> list(task, 1, taken));
    List<Task> tasks = ids.keySet().stream().filter(task -> !isSummary(task)).toList();
    if (tasks.isEmpty()) {
      throw new InvalidInputException(file + ": the plan has no task; add one");
    }
    time = new PlanTime(plan, tasks, omissions);
    tasks.forEach(task -> durations.put(ids.get(task), time.length(task.getDuration(), 0, task)));
    ProjectProperties properties = plan.getProjectProperties();
    LocalDateTime finish =
        properties.getScheduleFrom() == ScheduleFrom.FINISH
            ? properties.getFinishDate()
            : properties.getMustFinishBy();
    if (finish != null) {
      omissions.add(
          "the date by which the whole plan should finish holds only if --deadline gives it",
          finish.toLocalDate().toString());
    }
    plan.getIgnoredErrors()
        .forEach(
            error ->
                omissions.add(
                    "a part of the file could not be read, and is left out", error.getMessage()));
  }

  /**
   * Reads the plan.
   *
   * @param crashTable reads the table of {@code --crash-data} by a layout, if there is one
   */
  public static Draft read(
      Source source,
      PlanKind kind,
      Optional<Charset> encoding,
      TableOptions options,
      Function<TableLayout, Optional<Draft>> crashTable,
      Consumer<String> notes) {
    return new PlanReader(source.name(), PlanFile.open(source, kind, encoding))
        .draft(options, crashTable, notes);
  }

  private void list(Task task, int level, Set<String> taken) {
    boolean isWholePlan =
        Integer.valueOf(0).equals(task.getID())
            && (task.hasChildTasks() || task.getUniqueID() == 0);
    if (task.getExternalTask() || task.getSubprojectFile() != null) {
      omissions.add("a task of another file is left out, with its links", task.getName());
    } else if (Stream.of(
            ActivityType.LEVEL_OF_EFFORT, ActivityType.WBS_SUMMARY, ActivityType.HAMMOCK)
        .anyMatch(type -> type == task.getActivityType())) {
      omissions.add(
          "a task that only spans others is left out, with its resources", task.getName());
    } else if (task.getActive()
        && !task.getNull()
        && (task.getName() != null || task.getDuration() != null || task.hasChildTasks())) {
      if (!isWholePlan) {
        String id =
            task.getActivityID() != null && !isSummary(task)
                ? task.getActivityID()
                : String.valueOf(task.getID());
        ids.put(task, taken.add(id) ? id : id + "#" + task.getUniqueID());
        levels.put(task, level);
      }
      task.getChildTasks().forEach(child -> list(child, isWholePlan ? level : level + 1, taken));
    }
  }

  private static boolean isSummary(Task task) {
    return task.hasChildTasks() || task.getSummary();
  }

  private PlanRow row(Task task) {
    List<Tie> ties = new ArrayList<>();
    for (Relation link : task.getPredecessors()) {
      String from = ids.get(link.getPredecessorTask());
      if (from == null) {
        omissions.add(
            "a link from an inactive, external or spanning task is left out", task.getName());
      } else {
        Task source = link.getPredecessorTask();
        ties.add(
            new Tie(
                from,
                link.getType().toString(),
                time.length(link.getLag(), time.length(source.getDuration(), 0, source), task)));
      }
    }
    String id = Objects.requireNonNull(ids.get(task));
    double percent =
        task.getPercentageComplete() == null ? 0 : task.getPercentageComplete().doubleValue();
    double done =
        task.getActualFinish() != null
            ? 1
            : Math.max(percent / 100, task.getActualStart() == null ? 0 : Double.MIN_NORMAL);
    double start =
        isSummary(task)
            ? Double.NaN
            : time.at(
                task.getActualStart() != null ? task.getActualStart() : task.getStart(), task);
    return new PlanRow(
        id,
        Objects.requireNonNullElse(task.getName(), id),
        Objects.requireNonNull(levels.get(task)),
        isSummary(task),
        ties,
        start,
        start >= 0 ? Math.min(1, done) : 0);
  }

  private Draft draft(
      TableOptions options,
      Function<TableLayout, Optional<Draft>> crashTable,
      Consumer<String> notes) {
    List<Task> all = List.copyOf(ids.keySet());
    List<PlanRow> rows = all.stream().map(this::row).toList();
    CrashData crash = new CrashData(rows, durations);
    List<String> unread =
        crashTable.apply(crash).map(table -> table.aside().unhonoured()).orElse(List.of());
    boolean withResources = !"".equals(options.columns().get("resources"));
    boolean withDueDates = !"".equals(options.columns().get("due"));
    PlanResources resources =
        new PlanResources(
            withResources ? all : List.of(),
            time,
            options.flags().getOrDefault("--capacity", List.of()),
            omissions);
    SummaryLinks links = new SummaryLinks(rows, omissions);
    List<Node> rules = new ArrayList<>(links.rules());
    List<Node> jobs = new ArrayList<>();
    List<PlanRow> tasks = new ArrayList<>();
    Map<String, Double> heldByBegun = new HashMap<>();
    for (int at = 0; at < rows.size(); at++) {
      PlanRow row = rows.get(at);
      if (!row.isSummary()) {
        Task task = all.get(at);
        double duration = duration(task, row);
        ObjBuilder job =
            Node.object().put("id", row.id()).put("name", row.name()).put("duration", duration);
        boolean isStretched =
            row.done() < 1 && duration > Objects.requireNonNull(durations.get(row.id()));
        if (isStretched) {
          omissions.add(
              "a task under way lasts until its remaining work, begun on the status or resume date, is done; it keeps its resources and is not shortened",
              row.name());
        }
        Node priced = row.done() < 1 && !isStretched ? crash.jobs.get(row.id()) : null;
        if (priced != null) {
          ProjectLayout.addPrices(job, Fields.of(priced), duration * (1 - row.done()), 0);
        }
        (withDueDates || row.done() > 0
                ? window(task, row)
                : window(task, row)
                    .withNoLatestDates(
                        () -> omissions.add("as asked, a latest date is left out", row.name())))
            .addTo(job, duration, priced == null, rules);
        Map<String, Double> uses = row.done() == 1 ? Map.of() : resources.of(task);
        if (row.done() > 0) {
          leaveOutOverloads(uses, heldByBegun, resources.capacities(), row);
        }
        jobs.add(
            job.put("uses", amounts(uses))
                .put("after", Node.list(links.to(row.id()), Tie::written))
                .build());
        tasks.add(row);
      }
    }
    notes.accept(
        "read "
            + Words.count(tasks.size(), "task")
            + ", "
            + Words.count(rows.stream().mapToLong(row -> row.ties().size()).sum(), "link")
            + " and "
            + Words.count(resources.capacities().size(), "resource")
            + "; times are in working days from "
            + time.calendar.start());
    Node.Obj document =
        Node.object()
            .put("problem", "project")
            .put("name", Optional.ofNullable(plan.getProjectProperties().getProjectTitle()))
            .put("unit", WorkingWeek.DAYS)
            .put(CalendarDocument.FIELD, CalendarDocument.write(time.calendar))
            .put("resources", amounts(resources.capacities()))
            .put("jobs", new Node.Arr(jobs))
            .put("rules", new Node.Arr(rules))
            .build();
    return new Draft(
            document,
            place ->
                place.job() < 0
                    ? place.path()
                    : "task "
                        + tasks.get(place.job()).id()
                        + " "
                        + Words.quote(tasks.get(place.job()).name())
                        + (place.field().isEmpty() ? "" : ", " + place.field()),
            new Faults(),
            new Aside(omissions.warnings(), Map.of(), Optional.empty(), rows))
        .warning(unread.stream().map(warning -> "--crash-data: " + warning).toList());
  }

  /**
   * Finished work took the time between its actual dates, and what remains cannot be in the past.
   */
  private double duration(Task task, PlanRow row) {
    double planned = Objects.requireNonNull(durations.get(row.id()));
    if (row.done() == 0) {
      return planned;
    }
    if (row.done() == 1) {
      double end = time.at(task.getActualFinish(), task);
      return end >= row.start() ? sinceStart(row, end).doubleValue() : planned;
    }
    BigDecimal remaining = BigDecimal.valueOf(time.length(task.getRemainingDuration(), 0, task));
    return Stream.of(plan.getProjectProperties().getStatusDate(), task.getResume())
        .filter(Objects::nonNull)
        .map(from -> sinceStart(row, time.at(from, task)).add(remaining).doubleValue())
        .reduce(planned, Math::max);
  }

  private static BigDecimal sinceStart(PlanRow row, double time) {
    return BigDecimal.valueOf(time).subtract(BigDecimal.valueOf(row.start()));
  }

  /**
   * Tasks under way cannot be moved apart, so an overload among them would make any plan
   * infeasible.
   */
  private void leaveOutOverloads(
      Map<String, Double> uses,
      Map<String, Double> held,
      Map<String, Double> capacities,
      PlanRow row) {
    for (String name : List.copyOf(uses.keySet())) {
      if (held.merge(name, Objects.requireNonNull(uses.get(name)), Double::sum)
          > Objects.requireNonNull(capacities.get(name))) {
        uses.remove(name);
        omissions.add(
            "a task under way shares a resource with another beyond its limit, and is not counted against it",
            row.name());
      }
    }
  }

  private Window window(Task task, PlanRow row) {
    Window window = new Window(row.id());
    if (row.done() > 0) {
      window.startFrom(row.start()).startBy(row.start());
    } else {
      window.startFrom(time.at(plan.getProjectProperties().getStatusDate(), task));
      if (task.getPriority() != null && task.getPriority().getValue() == Priority.DO_NOT_LEVEL) {
        omissions.add("a task marked \"do not level\" is moved like any other", row.name());
      }
      if (task.getExternalEarlyStart() != null || task.getExternalLateFinish() != null) {
        omissions.add("a date that another project sets is left out", row.name());
      }
      if (task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED) {
        omissions.add(
            "a manually scheduled task is placed by its links, like any other", row.name());
      }
    }
    if (task.getSplits() != null && task.getSplits().size() > 1) {
      omissions.add("a split task is run unbroken", row.name());
    }
    for (Task owner = task; owner != null && row.done() < 1; owner = owner.getParentTask()) {
      window.endBy(time.at(owner.getDeadline(), task));
      constrain(
          window,
          owner.getConstraintType(),
          time.at(owner.getConstraintDate(), task),
          owner.equals(task),
          row);
      constrain(
          window,
          owner.getSecondaryConstraintType(),
          time.at(owner.getSecondaryConstraintDate(), task),
          owner.equals(task),
          row);
    }
    return window;
  }

  /** A summary's earliest start and latest end hold for each of its tasks. */
  private void constrain(
      Window window, @Nullable ConstraintType type, double date, boolean isOwn, PlanRow row) {
    if (type == null || Double.isNaN(date)) {
      return;
    }
    double start = row.done() > 0 ? Double.NaN : date;
    switch (type) {
      case AS_SOON_AS_POSSIBLE, AS_LATE_AS_POSSIBLE -> {}
      case START_NO_EARLIER_THAN -> window.startFrom(start);
      case FINISH_NO_LATER_THAN -> window.endBy(date);
      case START_NO_LATER_THAN -> window.startBy(isOwn ? start : unheld(row));
      case FINISH_NO_EARLIER_THAN -> window.endFrom(isOwn ? date : unheld(row));
      case MUST_START_ON, START_ON -> window.startFrom(start).startBy(isOwn ? start : unheld(row));
      case MUST_FINISH_ON, FINISH_ON -> window.endBy(date).endFrom(isOwn ? date : unheld(row));
    }
  }

  private double unheld(PlanRow row) {
    omissions.add(
        "a summary's latest start or earliest finish is not passed on to its task", row.name());
    return Double.NaN;
  }

  private static Node amounts(Map<String, Double> amounts) {
    return new Node.Obj(
        List.copyOf(amounts.keySet()), amounts.values().stream().<Node>map(Node::of).toList());
  }
}
