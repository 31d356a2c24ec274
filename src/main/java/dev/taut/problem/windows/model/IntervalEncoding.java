package dev.taut.problem.windows.model;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.SatParameters;
import dev.taut.api.Schedule;
import dev.taut.check.Solution;
import dev.taut.document.Faults;
import dev.taut.engine.cp.CpSatEncoding;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.TautString;
import dev.taut.problem.windows.timing.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * Intervals on a fine grid, as a true relaxation: rounding every start and end of a schedule down
 * keeps the jobs apart and changes each duration by less than a tick. So windows and durations are
 * widened to whole ticks, and a job is charged as if it had one tick more.
 */
final class IntervalEncoding implements CpSatEncoding {
  private static final double TICKS_PER_JOB = 0x1p10;
  private static final double MOST_TICKS = 0x1p36;
  private static final double UNITS_IN_TOTAL = 0x1p32;
  private static final double LARGEST_OBJECTIVE = 0x1p52;
  private static final int MOST_JOBS_TO_PAIR = 300;
  private static final int FEW_JOBS = 12;

  /** In ticks, far more than the rounding of any date. */
  private static final double SLOP = 1e-3;

  /** Closing this last share would go tick by tick, and the tangents lose more anyway. */
  private static final double CLOSE_ENOUGH = 1e-3;

  /** Far more than the share by which a tangent is rounded. */
  private static final double ROUNDING = 1e-12;

  private record Columns(IntVar start, IntVar size, IntVar end) {}

  private final CpModel model = new CpModel();
  private final List<Sketch> sketches;
  private final List<List<Columns>> columns = new ArrayList<>();
  private final double unit;
  private final double mostUnits;

  IntervalEncoding(List<Sketch> sketches, Optional<Schedule> hint) {
    this.sketches = sketches;
    List<Jobs> parts = sketches.stream().map(Sketch::jobs).toList();
    double scale = sketches.stream().mapToDouble(Sketch::scale).sum();
    unit = (scale > Sketch.NEGLIGIBLE ? scale : 1) / UNITS_IN_TOTAL;
    mostUnits = LARGEST_OBJECTIVE / parts.stream().mapToInt(jobs -> jobs.count).sum();
    LinearExprBuilder total = LinearExpr.newBuilder();
    Optional<List<int[]>> orders = hint.map(schedule -> Timetable.orders(parts, schedule));
    for (Sketch sketch : sketches) {
      double tick =
          Math.max(
              sketch.typical() / TICKS_PER_JOB,
              Math.max(Faults.MIN_POSITIVE, sketch.jobs().horizon) / MOST_TICKS);
      List<Columns> part = addPart(sketch, tick, total);
      if (orders.isPresent()) {
        hint(sketch.jobs(), orders.get().get(columns.size()), part, tick);
      }
      columns.add(part);
    }
    model.minimize(total);
  }

  private List<Columns> addPart(Sketch sketch, double tick, LinearExprBuilder total) {
    Jobs jobs = sketch.jobs();
    List<Columns> part = new ArrayList<>();
    List<IntervalVar> intervals = new ArrayList<>();
    for (int job = 0; job < jobs.count; job++) {
      long release = down(jobs.release[job] / tick);
      long due = up(jobs.due[job] / tick);
      long least =
          Math.min(
              due - release + 1, Math.max(0, down(sketch.tangents().get(job).shortest() / tick)));
      long most = Math.max(least, Math.min(due - release, up(jobs.longest[job] / tick)));
      Columns own =
          new Columns(
              model.newIntVar(release, due, ""),
              model.newIntVar(least, most, ""),
              model.newIntVar(release, due, ""));
      intervals.add(model.newIntervalVar(own.start(), own.size(), own.end(), ""));
      total.add(addCost(sketch, job, own.size(), most, tick));
      part.add(own);
    }
    model.addNoOverlap(intervals);
    if (jobs.count <= MOST_JOBS_TO_PAIR) {
      addOrderChoices(jobs, part);
    }
    for (Sketch.Crowd crowd : sketch.crowds()) {
      IntVar[] sizes =
          Arrays.stream(crowd.members())
              .mapToObj(job -> part.get(job).size())
              .toArray(IntVar[]::new);
      model.addLessOrEqual(LinearExpr.sum(sizes), up(crowd.length() / tick));
    }
    return part;
  }

  /** With these CP-SAT branches on the order and leaves the times to its linear relaxation. */
  private void addOrderChoices(Jobs jobs, List<Columns> part) {
    for (int one = 0; one < jobs.count; one++) {
      for (int other = one + 1; other < jobs.count; other++) {
        if (jobs.release[other] < jobs.due[one] && jobs.release[one] < jobs.due[other]) {
          BoolVar before = model.newBoolVar("");
          model.addLessOrEqual(part.get(one).end(), part.get(other).start()).onlyEnforceIf(before);
          model
              .addLessOrEqual(part.get(other).end(), part.get(one).start())
              .onlyEnforceIf(before.not());
        }
      }
    }
  }

  private IntVar addCost(Sketch sketch, int job, IntVar size, long mostSize, double tick) {
    Jobs jobs = sketch.jobs();
    double leastCost = jobs.longest[job] > 0 ? jobs.cost(job, jobs.longest[job]) : 0;
    long least = Math.max(0, down(Math.min(mostUnits, leastCost / unit)) - 1);
    long most = least;
    List<long[]> rows = new ArrayList<>();
    for (Tangents.Line line : sketch.tangents().get(job).lines()) {
      double slope = line.slope() * tick / unit;
      double intercept = line.intercept() / unit - slope;
      // Leaving out a tangent that would overflow only relaxes the model.
      if (intercept < mostUnits && slope * (double) mostSize < LARGEST_OBJECTIVE) {
        rows.add(new long[] {up(slope), down(intercept) - 1});
        most = Math.max(most, down(intercept));
      }
    }
    IntVar cost = model.newIntVar(least, most, "");
    rows.forEach(
        row ->
            model.addGreaterOrEqual(
                LinearExpr.newBuilder().add(cost).addTerm(size, row[0]), row[1]));
    return cost;
  }

  private void hint(Jobs jobs, int[] order, List<Columns> part, double tick) {
    TautString timing = new TautString(jobs);
    if (Double.isFinite(timing.time(order))) {
      for (int at = 0; at < order.length; at++) {
        long start = (long) (timing.start[at] / tick + SLOP / 2);
        long end = (long) ((timing.start[at] + timing.duration[at]) / tick + SLOP / 2);
        model.addHint(part.get(order[at]).start(), start);
        model.addHint(part.get(order[at]).size(), end - start);
        model.addHint(part.get(order[at]).end(), end);
      }
    }
  }

  private static long down(double value) {
    return (long) Math.floor(value - SLOP);
  }

  private static long up(double value) {
    return (long) Math.ceil(value + SLOP);
  }

  @Override
  public CpModel model() {
    return model;
  }

  @Override
  public void tune(SatParameters.Builder parameters) {
    parameters.setRelativeGapLimit(CLOSE_ENOUGH).setLinearizationLevel(2);
    if (parameters.getNumWorkers() == 1
        && columns.stream().mapToInt(List::size).sum() <= FEW_JOBS) {
      parameters.setInterleaveSearch(false).setOptimizeWithLbTreeSearch(true);
    }
  }

  @Override
  public double bound(double modelBound) {
    return modelBound * unit * (1 - ROUNDING);
  }

  @Override
  public Optional<Solution> decode(ToLongFunction<LinearArgument> values) {
    List<int[]> orders = new ArrayList<>();
    for (int part = 0; part < sketches.size(); part++) {
      double[] middles =
          columns.get(part).stream()
              .mapToDouble(
                  own -> (double) (values.applyAsLong(own.start()) + values.applyAsLong(own.end())))
              .toArray();
      orders.add(sketches.get(part).jobs().sortedBy(job -> middles[job]));
    }
    return Sketch.retimed(sketches, orders).map(Solution::of);
  }
}
