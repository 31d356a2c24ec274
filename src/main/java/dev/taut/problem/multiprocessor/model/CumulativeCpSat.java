package dev.taut.problem.multiprocessor.model;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import dev.taut.check.Solution;
import dev.taut.engine.cp.CpSatEncoding;
import dev.taut.engine.cp.CpSatSolver;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.Reduction;
import dev.taut.solver.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** An interval for each job under one cumulative constraint, for CP-SAT. */
public final class CumulativeCpSat extends CpSatSolver<MultiprocessorInstance> {
  /** Keeps every product of a size and a time far below CP-SAT's limits. */
  private static final long MOST_AREA = 1L << 50;

  private static final int MOST_JOBS = 20_000;
  private static final int MOST_JOBS_IN_RACE = 2_500;

  @Override
  public String description() {
    return "CP-SAT on a cumulative model";
  }

  @Override
  public Optional<String> obstacle(MultiprocessorInstance instance) {
    return instance.jobCount() > MOST_JOBS
        ? Optional.of("its model of over " + MOST_JOBS + " jobs would not fit in memory")
        : Optional.empty();
  }

  @Override
  public double share(MultiprocessorInstance instance) {
    return instance.jobCount() <= MOST_JOBS_IN_RACE && new Reduction(instance).isExact() ? 0.15 : 0;
  }

  @Override
  protected CpSatEncoding encode(MultiprocessorInstance instance, Context context) {
    return new Cumulative(new ModelHorizon(instance, MOST_AREA / instance.machines(), context));
  }

  private static final class Cumulative implements CpSatEncoding {
    private final CpModel model = new CpModel();
    private final Reduction reduction;
    private final List<IntVar> starts = new ArrayList<>();

    Cumulative(ModelHorizon horizon) {
      reduction = horizon.reduction;
      SizedJobs core = horizon.core;
      IntVar makespan = model.newIntVar(0, horizon.makespan, "makespan");
      model.addHint(makespan, horizon.makespan);
      CumulativeConstraint machines = model.addCumulative(core.machines());
      List<IntervalVar> wide = new ArrayList<>();
      for (int job = 0; job < core.count(); job++) {
        long duration = core.duration(job);
        IntVar start = model.newIntVar(0, horizon.makespan - duration, "");
        IntervalVar interval = model.newFixedSizeIntervalVar(start, duration, "");
        machines.addDemand(interval, core.size(job));
        model.addLessOrEqual(LinearExpr.affine(start, 1, duration), makespan);
        model.addHint(start, horizon.starts[job]);
        starts.add(start);
        if (core.isWide(job)) {
          wide.add(interval);
        }
      }
      model.addNoOverlap(wide);
      model.minimize(makespan);
    }

    @Override
    public CpModel model() {
      return model;
    }

    @Override
    public Optional<Solution> decode(ToLongFunction<LinearArgument> values) {
      return Optional.of(
          Solution.of(reduction.schedule(starts.stream().mapToLong(values).toArray())));
    }

    @Override
    public double bound(double modelBound) {
      return reduction.bound((long) Math.max(0, modelBound));
    }

    /** The hint is a solution, so an "infeasible" can only be the engine's mistake. */
    @Override
    public void reportNoSolution(Context context, String engine) {
      context.remark("it found no solution although its hint is one");
    }
  }
}
