package dev.taut.benchmark;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import dev.taut.api.Instance;
import dev.taut.check.Gap;
import dev.taut.engine.NativeLibraries;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.testing.DirectContext;
import dev.taut.testing.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * What a user would write instead of using Taut: an interval per job, one capacity constraint,
 * precedences and the objective. It takes the generators' whole-number times.
 */
final class PlainCpSat {
  private static final int GRID = 100;
  private static final int TANGENTS = 40;
  private static final double COST_SCALE = 1e6;

  private final CpModel model = new CpModel();

  private PlainCpSat() {}

  /** Solves with the number of workers that does best on two cores; empty for other problems. */
  static Optional<Measurement> measure(Instance instance, double seconds) {
    NativeLibraries.require(
        new DirectContext<>(new MultiprocessorProblem(), Samples.needsSearch()));
    PlainCpSat plain = new PlainCpSat();
    if (instance instanceof MultiprocessorInstance multiprocessor) {
      plain.post(multiprocessor);
    } else if (instance instanceof CrashingInstance crashing) {
      plain.post(crashing);
    } else if (instance instanceof ProjectInstance project) {
      PlainProject.post(plain.model, project);
    } else if (instance instanceof WindowsInstance windows) {
      plain.post(windows);
    } else {
      return Optional.empty();
    }
    return Optional.of(plain.solve(seconds, instance instanceof WindowsInstance ? 2 : 8));
  }

  private Measurement solve(double seconds, int workers) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(seconds)
        .setNumWorkers(workers)
        .setCatchSigintSignal(false);
    CpSolverStatus status = solver.solve(model);
    boolean proved = status == CpSolverStatus.OPTIMAL;
    boolean found = proved || status == CpSolverStatus.FEASIBLE;
    double objective = found ? solver.objectiveValue() : Double.POSITIVE_INFINITY;
    double bound = Math.max(0, solver.bestObjectiveBound());
    return new Measurement(
        objective,
        bound,
        proved ? 0 : found ? Gap.between(objective, bound) : 1,
        proved,
        solver.wallTime(),
        0);
  }

  private void post(MultiprocessorInstance instance) {
    long horizon =
        (long) instance.jobs().stream().mapToDouble(MultiprocessorInstance.Job::duration).sum();
    IntVar makespan = model.newIntVar(0, horizon, "");
    CumulativeConstraint machines = model.addCumulative(instance.machines());
    for (MultiprocessorInstance.Job job : instance.jobs()) {
      IntervalVar run =
          model.newFixedSizeIntervalVar(model.newIntVar(0, horizon, ""), (long) job.duration(), "");
      machines.addDemand(run, job.size());
      model.addLessOrEqual(run.getEndExpr(), makespan);
    }
    model.minimize(makespan);
  }

  private void post(CrashingInstance instance) {
    CumulativeConstraint machines =
        model.addCumulative(instance.machines().orElse(instance.jobCount()));
    Map<String, IntervalVar> runs = new HashMap<>();
    IntVar[] durations = new IntVar[instance.jobCount()];
    double[] prices = new double[durations.length];
    double fullCost = 0;
    for (int at = 0; at < durations.length; at++) {
      CrashingInstance.Job job = instance.jobs().get(at);
      durations[at] = model.newIntVar((long) job.minDuration(), (long) job.maxDuration(), "");
      double price =
          job.rate().isPresent() ? 1 / job.rate().getAsDouble() : job.unitCost().orElse(1);
      prices[at] = -price;
      fullCost += price * job.baseDuration().orElse(job.maxDuration());
      runs.put(job.id(), interval(0, (long) instance.deadline(), durations[at]));
      machines.addDemand(runs.get(job.id()), 1);
    }
    for (CrashingInstance.Job job : instance.jobs()) {
      job.after()
          .forEach(
              before ->
                  model.addLessOrEqual(
                      runs.get(before).getEndExpr(), runs.get(job.id()).getStartExpr()));
    }
    model.minimize(DoubleLinearExpr.weightedSumWithOffset(durations, prices, fullCost));
  }

  private void post(WindowsInstance instance) {
    List<IntervalVar> runs = new ArrayList<>();
    List<IntVar> costs = new ArrayList<>();
    double power = -1 / instance.exponent();
    for (WindowsInstance.Job job : instance.jobs()) {
      long shortest = Math.max(1, Math.round(GRID * job.minDuration()));
      long longest = Math.round(GRID * job.maxDuration().orElse(job.due() - job.release()));
      IntVar duration = model.newIntVar(shortest, longest, "");
      runs.add(interval(Math.round(GRID * job.release()), Math.round(GRID * job.due()), duration));
      DoubleUnaryOperator costAt =
          ticks -> COST_SCALE * job.workload() * Math.pow(ticks / GRID, power);
      IntVar cost =
          model.newIntVar(0, 2 * (long) costAt.applyAsDouble((double) shortest) + longest, "");
      for (int tangent = 0; tangent < TANGENTS; tangent++) {
        long at =
            Math.round(
                shortest * Math.pow((double) longest / shortest, tangent / (TANGENTS - 1.0)));
        long value = (long) costAt.applyAsDouble((double) at);
        long slope = Math.round(power * value / at);
        model.addGreaterOrEqual(cost, LinearExpr.affine(duration, slope, value - slope * at));
      }
      costs.add(cost);
    }
    model.addNoOverlap(runs);
    double[] weights = new double[costs.size()];
    Arrays.fill(weights, 1 / COST_SCALE);
    model.minimize(DoubleLinearExpr.weightedSum(costs.toArray(IntVar[]::new), weights));
  }

  private IntervalVar interval(long from, long to, IntVar duration) {
    return model.newIntervalVar(
        model.newIntVar(from, to, ""), duration, model.newIntVar(from, to, ""), "");
  }
}
