package dev.taut.problem.windows.model;

import static dev.taut.engine.milp.Sums.sum;

import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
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
import java.util.stream.IntStream;

/** The {@link Pairs} of each independent part, narrowed and scaled for a solver. */
final class PairwiseEncoding implements Encoding {
  /** A solver takes costs far below this for 0, and its bound may then be above the optimum. */
  private static final double SMALLEST_UNIT = 1e-4;

  private final Pairs rows;
  private final LinearModel model;
  private final List<Sketch> sketches;

  /** By part and job. */
  private final List<int[]> numbers = new ArrayList<>();

  /** By job's number: how much resource its variable counts as 1. */
  private final double[] units;

  PairwiseEncoding(WindowsInstance instance, List<Sketch> sketches) {
    this.sketches = sketches;
    rows =
        new Pairs(
            instance,
            "when job j starts, counted from the first release among those that it can delay");
    model = rows.model;
    units = new double[instance.jobCount() + 1];
    model.note("Very large or small times and resources are scaled by powers of ten.");
    model.explain("crowd_k", "The jobs whose windows lie within one stretch fit it.");
    Map<String, Integer> index = ScheduleChecks.index(instance.jobs(), Job::id);
    for (Sketch sketch : sketches) {
      Jobs jobs = sketch.jobs();
      int[] own =
          jobs.source.stream().mapToInt(job -> index.getOrDefault(job.id(), 0) + 1).toArray();
      numbers.add(own);
      IntStream.range(0, own.length).forEach(job -> addJob(sketch, job, own[job]));
      int[] order = jobs.sortedBy(job -> jobs.release[job]);
      rows.addPairs(
          Arrays.stream(order).map(job -> own[job]).toArray(),
          (at, later) -> jobs.release[order[later]] < jobs.due[order[at]]);
      for (Sketch.Crowd crowd : sketch.crowds()) {
        model.require(
            "crowd",
            model.rows("crowd").size() + 1,
            sum(crowd.members(), job -> rows.duration.at(own[job]))
                .atMost(crowd.length() / unitFor(sketch.typical())));
      }
    }
    model.minimise(sum(1, instance.jobCount(), j -> rows.resource.at(j).times(units[j])));
  }

  /**
   * Returns 1, or for a size far from that, the power of ten that brings it within a solver's
   * reach.
   */
  private static double unitFor(double size) {
    boolean reachable = size >= 0.01 && size <= 1_000;
    return reachable || !(size > 1e-200) ? 1 : Math.pow(10, Math.floor(Math.log10(size)));
  }

  private void addJob(Sketch sketch, int job, int j) {
    Jobs jobs = sketch.jobs();
    Tangents tangents = sketch.tangents().get(job);
    double leastCost = jobs.longest[job] > 0 ? jobs.cost(job, jobs.longest[job]) : 0;
    double time = unitFor(sketch.typical());
    double unit =
        unitFor(
            tangents.lines().isEmpty()
                ? leastCost
                : tangents.lines().get(tangents.lines().size() / 2).intercept());
    units[j] = unit;
    rows.addJob(
        j, jobs.release[job], jobs.due[job], jobs.longest[job], leastCost, tangents, time, unit);
  }

  @Override
  public LinearModel model() {
    return model;
  }

  @Override
  public boolean isRelaxation() {
    return Arrays.stream(units).skip(1).allMatch(unit -> unit >= SMALLEST_UNIT);
  }

  @Override
  public Solution decode(Values values) {
    List<int[]> orders = new ArrayList<>();
    for (int part = 0; part < sketches.size(); part++) {
      int[] own = numbers.get(part);
      orders.add(
          sketches
              .get(part)
              .jobs()
              .sortedBy(
                  job ->
                      values.of(rows.start.at(own[job]))
                          + values.of(rows.duration.at(own[job])) / 2));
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
        int j = numbers.get(part)[order[at]];
        values.set(rows.start.at(j), timing.start[at] / time);
        values.set(rows.duration.at(j), timing.duration[at] / time);
        values.set(rows.resource.at(j), jobs.cost(order[at], timing.duration[at]) / units[j]);
      }
    }
    for (int[] pair : rows.pairs) {
      values.set(
          rows.before.at(pair),
          values.of(rows.start.at(pair[0])) < values.of(rows.start.at(pair[1])) ? 1 : 0);
    }
    return Optional.of(values);
  }

  @Override
  public Optional<String> caveat() {
    return Optional.of(
        Pairs.caveat(sketches.stream().flatMap(sketch -> sketch.tangents().stream()).toList()));
  }
}
