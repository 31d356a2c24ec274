package dev.taut.problem.project.runs;

import dev.taut.api.Run;
import dev.taut.check.Decimals;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.PlanRow;
import dev.taut.document.Tie;
import dev.taut.document.Words;
import dev.taut.problem.Backdrop;
import dev.taut.problem.Review;
import dev.taut.problem.project.Job;
import dev.taut.problem.project.Link;
import dev.taut.problem.project.Mode;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.check.ProjectChecker;
import dev.taut.problem.project.check.RunDates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a checked schedule as a planner would: dates, loads, the deciding chain, and what changed.
 */
public final class ProjectReview {
  private static final int NAMED = 8;
  private static final int MOST_DATES = 20_000;

  private final ProjectInstance instance;
  private final Solution solution;
  private final Map<String, Job> jobs;
  private final Map<String, Integer> runOf;
  private final double makespan;
  private final List<String> findings = new ArrayList<>();
  private final Map<String, Map<String, String>> facts = new LinkedHashMap<>();

  private ProjectReview(ProjectInstance instance, Solution solution) {
    this.instance = instance;
    this.solution = RunDates.added(instance, solution);
    jobs = instance.jobs().stream().collect(Collectors.toMap(Job::id, job -> job));
    runOf = ScheduleChecks.index(solution.runs(), Run::job);
    makespan = solution.runs().stream().mapToDouble(Run::end).max().orElse(0);
  }

  public static Backdrop backdrop(ProjectInstance instance, Solution solution) {
    ProjectReview review = new ProjectReview(instance, solution);
    return new Backdrop(
        instance.resources().getOrDefault("machines", 0.0).intValue(),
        instance.deadline(),
        instance.jobs().stream().map(review::note).toList());
  }

  public static Review of(ProjectInstance instance, Solution solution, List<PlanRow> planned) {
    return new ProjectReview(instance, solution).review(planned);
  }

  private Backdrop.JobNote note(Job job) {
    // A slow mode that saves nothing is not the job's normal length.
    double normal = cheapest(job).duration();
    return new Backdrop.JobNote(
        job.id(),
        job.release() > 0 ? OptionalDouble.of(job.release()) : OptionalDouble.empty(),
        job.due(),
        job.links().stream().map(Link::job).toList(),
        Math.max(0, sum(normal, -sum(run(job.id()).end(), -run(job.id()).start()))),
        cost(job));
  }

  private Review review(List<PlanRow> planned) {
    boolean dated = solution.columns().containsKey(RunDates.END);
    if (dated || instance.objective() == ProjectInstance.Objective.COST) {
      findings.add("It ends " + when(makespan) + ".");
    }
    for (Job job : instance.jobs()) {
      describe(job, dated);
    }
    compare(
        planned.stream().filter(row -> row.start() >= 0 && jobs.containsKey(row.id())).toList());
    lateness();
    extraCost();
    List<Review.Load> loads = loads(solution.runs());
    List<String> chain = chain(loads);
    if (chain.size() > 1) {
      findings.add(
          "The finish is decided by a chain of "
              + Words.count(chain.size(), "job")
              + ", each held up by a link or a resource: "
              + listed(chain.stream().map(this::name).toList())
              + ".");
    }
    Map<String, List<Tie>> ties =
        instance.jobs().stream()
            .collect(
                Collectors.toMap(
                    Job::id,
                    job ->
                        job.links().stream()
                            .map(link -> new Tie(link.job(), link.type().name(), link.lag()))
                            .toList()));
    List<String> dates =
        !dated || makespan > MOST_DATES
            ? List.of()
            : IntStream.rangeClosed(0, 2 * (int) makespan + 1)
                .mapToObj(
                    day -> instance.calendar().orElseThrow().startOf(day).toLocalDate().toString())
                .toList();
    return new Review(findings, facts, ties, chain, loads, dates);
  }

  private void describe(Job job, boolean dated) {
    Run run = run(job.id());
    if (dated) {
      fact("Start date", job.id(), RunDates.text(instance, run.start(), run.length() == 0));
      fact("End date", job.id(), RunDates.text(instance, run.end(), true));
    }
    if (job.hasModes()) {
      fact(
          "Mode",
          job.id(),
          solution.value(ProjectChecker.MODE, at(job.id())).quoted() + " of " + job.modes().size());
    }
    if (isLate(job)) {
      fact("Late by", job.id(), Numbers.brief(run.end() - job.target()));
    }
    if (!uses(job.id()).isEmpty()) {
      fact(
          "Uses",
          job.id(),
          uses(job.id()).entrySet().stream()
              .map(
                  use ->
                      use.getKey()
                          + (use.getValue() == 1 ? "" : " × " + Numbers.brief(use.getValue())))
              .collect(Collectors.joining(", ")));
    }
  }

  private void lateness() {
    List<String> late =
        instance.jobs().stream().filter(this::isLate).map(job -> name(job.id())).toList();
    if (!late.isEmpty()) {
      findings.add(
          "Lateness is paid for " + Words.count(late.size(), "job") + ": " + listed(late) + ".");
    }
  }

  /** The least makespan is indifferent to costs, so it may pay for speed that it does not need. */
  private void extraCost() {
    if (instance.objective() == ProjectInstance.Objective.MAKESPAN
        && instance.jobs().stream().anyMatch(job -> cost(job) > cheapest(job).cost())) {
      findings.add(
          "Costs were not minimised; for the cheapest way to end as soon, pass --objective cost --deadline "
              + Numbers.exact(makespan)
              + ".");
    }
  }

  /** Says what changed against the starts that the file had. */
  private void compare(List<PlanRow> planned) {
    if (planned.isEmpty()) {
      return;
    }
    List<Run> before =
        planned.stream()
            .map(
                row ->
                    Run.of(
                        row.id(),
                        new int[0],
                        row.start(),
                        sum(row.start(), job(row.id()).modes().get(0).duration())))
            .toList();
    double end = before.stream().mapToDouble(Run::end).max().orElseThrow();
    List<Run> moved =
        before.stream().filter(old -> !same(old.start(), run(old.job()).start())).toList();
    moved.forEach(
        old -> fact("Moved by", old.job(), Numbers.brief(run(old.job()).start() - old.start())));
    findings.add(
        "The file's own dates end "
            + when(end)
            + ". Against them, "
            + moved.size()
            + " of "
            + Words.count(before.size(), "task")
            + " moved and "
            + before.stream()
                .filter(old -> run(old.job()).length() < old.length() - instance.step() / 2)
                .count()
            + " got shorter.");
    List<String> overloaded =
        loads(before).stream().filter(Review.Load::isOver).map(Review.Load::resource).toList();
    if (!overloaded.isEmpty()) {
      findings.add("These overloads of the file are gone: " + listed(overloaded) + ".");
    }
  }

  private List<Review.Load> loads(List<Run> runs) {
    Map<String, NavigableMap<Double, Double>> changes = new HashMap<>();
    for (Run run : runs) {
      uses(run.job())
          .forEach(
              (resource, amount) -> {
                NavigableMap<Double, Double> own =
                    changes.computeIfAbsent(resource, name -> new TreeMap<>());
                own.merge(run.start(), amount, ProjectReview::sum);
                own.merge(run.end(), -amount, ProjectReview::sum);
              });
    }
    List<Review.Load> loads = new ArrayList<>();
    instance
        .resources()
        .forEach(
            (resource, capacity) -> {
              NavigableMap<Double, Double> levels = new TreeMap<>(Map.of(0.0, 0.0));
              changes
                  .getOrDefault(resource, new TreeMap<>())
                  .forEach(
                      (time, change) ->
                          levels.put(time, sum(levels.lastEntry().getValue(), change)));
              loads.add(new Review.Load(resource, capacity, levels));
            });
    return loads;
  }

  private List<String> chain(List<Review.Load> loads) {
    Map<Double, List<Run>> byEnd =
        solution.runs().stream().collect(Collectors.groupingBy(Run::end));
    Set<String> chain = new LinkedHashSet<>();
    Optional<String> next =
        byEnd.getOrDefault(makespan, List.of()).stream()
            .map(Run::job)
            .reduce((one, later) -> later);
    while (next.isPresent()) {
      Run run = run(next.get());
      chain.add(run.job());
      Stream<String> linked =
          job(run.job()).links().stream().filter(link -> isTight(link, run)).map(Link::job);
      List<String> scarce =
          loads.stream().filter(load -> holdsUp(load, run)).map(Review.Load::resource).toList();
      Stream<String> rivals =
          byEnd.getOrDefault(run.start(), List.of()).stream()
              .filter(other -> other.length() > 0)
              .map(Run::job)
              .filter(
                  other ->
                      scarce.stream().anyMatch(name -> uses(other).getOrDefault(name, 0.0) > 0));
      next = Stream.concat(linked, rivals).filter(other -> !chain.contains(other)).findFirst();
    }
    List<String> inOrder = new ArrayList<>(chain);
    Collections.reverse(inOrder);
    return inOrder;
  }

  /** Returns whether a resource had no room for a run just before its start. */
  private boolean holdsUp(Review.Load load, Run run) {
    Double used = uses(run.job()).get(load.resource());
    Map.Entry<Double, Double> before = load.levels().lowerEntry(run.start());
    return used != null
        && before != null
        && run.length() > 0
        && sum(before.getValue(), used) > load.capacity();
  }

  private boolean isLate(Job job) {
    return job.lateCost() > 0 && run(job.id()).end() > job.target();
  }

  private double cost(Job job) {
    return solution.value(ProjectChecker.COST, at(job.id())) instanceof Node.Num cost
        ? cost.value()
        : 0;
  }

  private static Mode cheapest(Job job) {
    return job.modes().stream()
        .reduce((one, later) -> later.cost() < one.cost() ? later : one)
        .orElseThrow();
  }

  private boolean isTight(Link link, Run run) {
    Run earlier = run(link.job());
    String type = link.type().name();
    return same(
        (type.charAt(0) == 'S' ? earlier.start() : earlier.end()) + link.lag(),
        type.charAt(1) == 'S' ? run.start() : run.end());
  }

  private String when(double end) {
    return !solution.columns().containsKey(RunDates.END)
        ? "at " + Numbers.brief(end)
        : "on "
            + RunDates.text(instance, end, true).replace("T", " at ")
            + ", after "
            + Numbers.brief(end)
            + " working days";
  }

  private Map<String, Double> uses(String id) {
    return job(id)
        .modes()
        .get(
            solution.value(ProjectChecker.MODE, at(id)) instanceof Node.Num mode
                ? (int) mode.value() - 1
                : 0)
        .uses();
  }

  private void fact(String heading, String id, String text) {
    facts.computeIfAbsent(heading, key -> new HashMap<>()).put(id, text);
  }

  private boolean same(double one, double other) {
    return Math.abs(one - other) < instance.step() / 2;
  }

  private String name(String id) {
    return job(id).name().isEmpty() ? id : job(id).name();
  }

  private Job job(String id) {
    return Objects.requireNonNull(jobs.get(id));
  }

  private int at(String id) {
    return Objects.requireNonNull(runOf.get(id));
  }

  private Run run(String id) {
    return solution.runs().get(at(id));
  }

  private static double sum(double one, double other) {
    return Decimals.of(one).add(Decimals.of(other)).doubleValue();
  }

  private static String listed(List<String> names) {
    return names.stream().limit(NAMED).map(Words::quote).collect(Collectors.joining(", "))
        + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
  }
}
