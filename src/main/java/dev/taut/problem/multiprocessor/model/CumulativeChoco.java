package dev.taut.problem.multiprocessor.model;

import dev.taut.check.Solution;
import dev.taut.engine.cp.ChocoEncoding;
import dev.taut.engine.cp.ChocoSolver;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.Optional;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;

/** A task for each job under one cumulative constraint, for Choco. */
public final class CumulativeChoco extends ChocoSolver<MultiprocessorInstance> {
  // Choco's integers have 32 bits, and it multiplies times by sizes.
  private static final long MOST_TICKS = 1_000_000;
  private static final long MOST_AREA = 1_000_000_000;

  private static final int MOST_JOBS = 1_000;
  private static final int MOST_MACHINES = 100_000;

  @Override
  public String description() {
    return "Choco on a cumulative model";
  }

  @Override
  public Optional<String> obstacle(MultiprocessorInstance instance) {
    return instance.jobCount() > MOST_JOBS || instance.machines() > MOST_MACHINES
        ? Optional.of("it takes up to " + MOST_JOBS + " jobs and " + MOST_MACHINES + " machines")
        : Optional.empty();
  }

  /** Whatever it can prove, {@code bnb} proves sooner. */
  @Override
  public double share(MultiprocessorInstance instance) {
    return 0;
  }

  @Override
  protected ChocoEncoding encode(MultiprocessorInstance instance, Model model, Context context) {
    ModelHorizon horizon =
        new ModelHorizon(instance, Math.min(MOST_TICKS, MOST_AREA / instance.machines()), context);
    context.offer(horizon.reduction.schedule(horizon.starts));
    return new Cumulative(horizon, horizon.reduction.coreBound(context.bestBound()), model);
  }

  /** Only schedules that beat the horizon's. */
  private static final class Cumulative implements ChocoEncoding {
    private final ModelHorizon horizon;
    private final IntVar makespan;
    private final IntVar[] starts;

    Cumulative(ModelHorizon horizon, long floor, Model model) {
      this.horizon = horizon;
      SizedJobs core = horizon.core;
      int limit = Math.toIntExact(horizon.makespan);
      makespan = model.intVar("makespan", (int) Math.min(floor, limit), limit, true);
      model.arithm(makespan, "<", limit).post();
      starts = new IntVar[core.count()];
      Task[] tasks = new Task[starts.length];
      IntVar[] sizes = new IntVar[starts.length];
      for (int job = 0; job < starts.length; job++) {
        int duration = (int) core.duration(job);
        starts[job] = model.intVar("start" + job, 0, limit - duration, true);
        tasks[job] = new Task(starts[job], duration);
        sizes[job] = model.intVar(core.size(job));
        model.arithm(makespan, "-", starts[job], ">=", duration).post();
      }
      if (starts.length > 0) {
        model.cumulative(tasks, sizes, model.intVar(core.machines())).post();
        ChocoSearch.install(model, core, starts, makespan);
      }
    }

    @Override
    public IntVar objective() {
      return makespan;
    }

    @Override
    public Optional<Solution> decode() {
      long[] values = Arrays.stream(starts).mapToLong(IntVar::getValue).toArray();
      return Optional.of(Solution.of(horizon.reduction.schedule(values)));
    }

    @Override
    public double cutoff() {
      return horizon.reduction.bound(horizon.makespan);
    }

    @Override
    public double bound(double modelBound) {
      return horizon.reduction.bound((long) modelBound);
    }
  }
}
