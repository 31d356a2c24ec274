package dev.taut.problem.crashing.model;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.taut.check.Solution;
import dev.taut.engine.cp.CpSatEncoding;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.bound.Windows;
import dev.taut.problem.crashing.check.Forest;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** An interval per job, the links, one cumulative, and the row of the {@link Openings}. */
final class CpSatModel extends WholeModel implements CpSatEncoding {
  private static final int MOST_SLOTS = 100_000_000;
  private static final double LARGEST_OBJECTIVE = 0x1p48;

  private final CpModel model = new CpModel();
  private final IntVar[] events;
  private final IntVar[] saved;
  private final LinearExpr[] durations;

  CpSatModel(CrashingInstance instance, Context context) {
    super(instance, MOST_SLOTS, LARGEST_OBJECTIVE, context.bestObjective());
    events = new IntVar[windows.events()];
    Arrays.setAll(events, event -> model.newIntVar(windows.first(event), windows.last(event), ""));
    // A weight times a whole duration could overflow; times the slots saved, it cannot.
    saved = new IntVar[project.jobs()];
    Arrays.setAll(saved, job -> model.newIntVar(0, range(job), ""));
    durations = new LinearExpr[project.jobs()];
    Arrays.setAll(durations, job -> LinearExpr.affine(saved[job], -1, grid.longest(job)));
    // Unlike noOverlap, a cumulative lets a job of length 0 lie inside another.
    CumulativeConstraint machines = model.addCumulative(project.machines());
    LinearExprBuilder cost = LinearExpr.newBuilder();
    for (int job = 0; job < project.jobs(); job++) {
      machines.addDemand(model.newIntervalVar(start(job), durations[job], end(job), ""), 1);
      cost.addTerm(saved[job], weights[job]);
      for (int earlier : project.graph().before(job)) {
        model.addLessOrEqual(end(earlier), start(job));
      }
    }
    model.addLessOrEqual(cost, highestObjective());
    model.minimize(cost);
    Optional<ListSchedule> hint =
        context
            .bestSchedule()
            .filter(schedule -> grid.isExact())
            .map(schedule -> ListSchedule.of(project, schedule));
    hint.ifPresent(this::hint);
    if (!project.isUnlimited()) {
      addOpenings(hint);
    }
  }

  @Override
  public CpModel model() {
    return model;
  }

  @Override
  public Optional<Solution> decode(ToLongFunction<LinearArgument> values) {
    return schedule(event -> (double) values.applyAsLong(events[event])).map(Solution::of);
  }

  private void addOpenings(Optional<ListSchedule> hint) {
    int[] openers = Openings.of(project);
    BoolVar[] used = new BoolVar[openers.length];
    IntVar[] offered = new IntVar[openers.length];
    for (int at = 0; at < openers.length; at++) {
      boolean root = openers[at] == Forest.ROOT;
      used[at] = model.newBoolVar("");
      offered[at] = model.newIntVar(0, grid.slots(), "");
      model.addLessOrEqual(
          offered[at],
          LinearExpr.term(
              used[at], grid.slots() - (root ? 0 : windows.first(Windows.end(openers[at])))));
      if (!root) {
        model.addLessOrEqual(
            LinearExpr.newBuilder().add(offered[at]).add(end(openers[at])), grid.slots());
      }
    }
    model.addLessOrEqual(LinearExpr.sum(used), project.machines());
    model.addLessOrEqual(LinearExpr.sum(durations), LinearExpr.sum(offered));
    hint.ifPresent(
        plan -> {
          double[] times =
              Arrays.stream(openers)
                  .mapToDouble(job -> job == Forest.ROOT ? 0 : plan.end(job))
                  .toArray();
          boolean[] earliest = new boolean[openers.length];
          Arrays.stream(Openings.earliest(times, project.machines()))
              .forEach(at -> earliest[at] = true);
          for (int at = 0; at < openers.length; at++) {
            model.addHint(used[at], earliest[at]);
            model.addHint(offered[at], earliest[at] ? grid.slots() - (long) times[at] : 0);
          }
        });
  }

  private void hint(ListSchedule plan) {
    for (int job = 0; job < project.jobs(); job++) {
      model.addHint(start(job), (long) plan.start(job));
      model.addHint(saved[job], grid.longest(job) - (long) plan.durations()[job]);
      model.addHint(end(job), (long) plan.end(job));
    }
  }

  private IntVar start(int job) {
    return events[Windows.start(job)];
  }

  private IntVar end(int job) {
    return events[Windows.end(job)];
  }
}
