package dev.taut.problem.windows.model;

import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Expression;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.TautString;
import dev.taut.problem.windows.timing.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The pairwise model of one instance. Jobs are numbered from 1 as the instance lists them. */
final class PairwiseEncoding implements Encoding {
  /** One job's variables. Its start counts from the first release of its part. */
  private record Columns(
      int number, Variable start, Variable duration, Variable resource, double resourceUnit) {}

  /** The variable that is 1 if the first job goes before the second. */
  private record Before(Columns first, Columns second, Variable chosen) {}

  /** A solver takes costs far below this for 0, and its bound may then be above the optimum. */
  private static final double SMALLEST_UNIT = 1e-4;

  private final LinearModel model = new LinearModel();
  private final List<Sketch> sketches;
  private final List<List<Columns>> columns = new ArrayList<>();
  private final List<Before> pairs = new ArrayList<>();

  PairwiseEncoding(WindowsInstance instance, List<Sketch> sketches) {
    this.sketches = sketches;
    Map<String, Integer> index = ScheduleChecks.index(instance.jobs(), Job::id);
    Expression total = new Expression();
    for (Sketch sketch : sketches) {
      List<Columns> part = new ArrayList<>();
      for (int job = 0; job < sketch.jobs().count; job++) {
        part.add(
            addJob(sketch, job, index.getOrDefault(sketch.jobs().source.get(job).id(), 0) + 1));
        total.plus(part.get(job).resourceUnit(), part.get(job).resource());
      }
      columns.add(part);
      double time = unitFor(sketch.typical());
      addPairs(sketch.jobs(), part, time);
      for (Sketch.Crowd crowd : sketch.crowds()) {
        Expression work =
            Expression.sum(
                Arrays.stream(crowd.members()).mapToObj(job -> part.get(job).duration()).toList());
        model.atMost(LinearModel.name("crowd", model.rows().size()), work, crowd.length() / time);
      }
    }
    model.minimise(total);
  }

  /**
   * Returns 1, or for a size far from that, the power of ten that brings it within a solver's
   * reach.
   */
  private static double unitFor(double size) {
    boolean reachable = size >= 0.01 && size <= 1_000;
    return reachable || !(size > 1e-200) ? 1 : Math.pow(10, Math.floor(Math.log10(size)));
  }

  private Columns addJob(Sketch sketch, int job, int number) {
    Jobs jobs = sketch.jobs();
    Tangents tangents = sketch.tangents().get(job);
    double leastCost = jobs.longest[job] > 0 ? jobs.cost(job, jobs.longest[job]) : 0;
    double time = unitFor(sketch.typical());
    double unit =
        unitFor(
            tangents.lines().isEmpty()
                ? leastCost
                : tangents.lines().get(tangents.lines().size() / 2).intercept());
    Variable start =
        model.continuous(
            LinearModel.name("start", number), jobs.release[job] / time, jobs.due[job] / time);
    Variable duration =
        model.continuous(
            LinearModel.name("duration", number),
            tangents.shortest() / time,
            jobs.longest[job] / time);
    Variable resource =
        model.continuous(
            LinearModel.name("resource", number), leastCost / unit, Double.POSITIVE_INFINITY);
    model.atMost(
        LinearModel.name("due", number), Expression.of(start).plus(duration), jobs.due[job] / time);
    int piece = 0;
    for (Tangents.Line line : tangents.lines()) {
      Expression left = Expression.of(resource).plus(line.slope() * time / unit, duration);
      model.atLeast(LinearModel.name("tangent", number, ++piece), left, line.intercept() / unit);
    }
    return new Columns(number, start, duration, resource, unit);
  }

  private void addPairs(Jobs jobs, List<Columns> part, double time) {
    int[] byRelease = jobs.sortedBy(job -> jobs.release[job]);
    for (int at = 0; at < jobs.count; at++) {
      int one = byRelease[at];
      for (int later = at + 1;
          later < jobs.count && jobs.release[byRelease[later]] < jobs.due[one];
          later++) {
        int other = byRelease[later];
        Columns first = part.get(one);
        Columns second = part.get(other);
        Variable chosen = model.binary(LinearModel.name("before", first.number(), second.number()));
        pairs.add(new Before(first, second, chosen));
        double ahead = (jobs.due[one] - jobs.release[other]) / time;
        double behind = (jobs.due[other] - jobs.release[one]) / time;
        model.atMost(
            LinearModel.name("apart", first.number(), second.number()),
            overlap(first, second).plus(ahead, chosen),
            ahead);
        model.atMost(
            LinearModel.name("apart", second.number(), first.number()),
            overlap(second, first).minus(behind, chosen),
            0);
      }
    }
  }

  private static Expression overlap(Columns first, Columns second) {
    return Expression.of(first.start()).plus(first.duration()).minus(second.start());
  }

  @Override
  public LinearModel model() {
    return model;
  }

  @Override
  public boolean isRelaxation() {
    return columns.stream()
        .flatMap(List::stream)
        .allMatch(job -> job.resourceUnit() >= SMALLEST_UNIT);
  }

  @Override
  public Solution decode(Values values) {
    List<int[]> orders = new ArrayList<>();
    for (int part = 0; part < sketches.size(); part++) {
      List<Columns> own = columns.get(part);
      orders.add(
          sketches
              .get(part)
              .jobs()
              .sortedBy(
                  job -> values.of(own.get(job).start()) + values.of(own.get(job).duration()) / 2));
    }
    return Solution.of(
        Sketch.retimed(sketches, orders)
            .orElseThrow(
                () -> new Rejection("the jobs do not fit their windows in the solution's order")));
  }

  @Override
  public Optional<Values> encode(Solution solution) {
    Values values = model.fixedValues();
    List<int[]> orders =
        Timetable.orders(sketches.stream().map(Sketch::jobs).toList(), solution.schedule());
    for (int part = 0; part < sketches.size(); part++) {
      Jobs jobs = sketches.get(part).jobs();
      int[] order = orders.get(part);
      double time = unitFor(sketches.get(part).typical());
      TautString timing = new TautString(jobs);
      if (!Double.isFinite(timing.time(order))) {
        return Optional.empty();
      }
      for (int at = 0; at < order.length; at++) {
        Columns job = columns.get(part).get(order[at]);
        values.set(job.start(), timing.start[at] / time);
        values.set(job.duration(), timing.duration[at] / time);
        values.set(job.resource(), jobs.cost(order[at], timing.duration[at]) / job.resourceUnit());
      }
    }
    pairs.forEach(
        pair ->
            values.set(
                pair.chosen(),
                values.of(pair.first().start()) < values.of(pair.second().start()) ? 1 : 0));
    return Optional.of(values);
  }

  @Override
  public Optional<String> caveat() {
    List<Tangents> all = sketches.stream().flatMap(sketch -> sketch.tangents().stream()).toList();
    int pieces = all.stream().mapToInt(tangents -> tangents.lines().size()).max().orElse(0);
    double shortfall = all.stream().mapToDouble(Tangents::shortfall).max().orElse(0);
    String closeness =
        shortfall < 1
            ? "at most " + Numbers.percent(Math.ceil(shortfall * 1e4) / 1e4) + " below it"
            : "may be far below it, since the durations range too widely for so few";
    return Optional.of(
        "This model is an approximation: up to "
            + Words.count(pieces, "tangent")
            + " stand for each job's convex cost. Its optimum is never above the true one, and "
            + closeness
            + ". --pieces sets their number, and taut import times a solution's order exactly.");
  }
}
