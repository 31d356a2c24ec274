package dev.taut.problem.multiprocessor.model;

import dev.taut.check.Solution;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.problem.multiprocessor.workload.Reduction;
import dev.taut.solver.Context;
import java.util.Comparator;
import java.util.Optional;

/** What both linear models share: they schedule the core, and the solo jobs are a constant. */
abstract class CoreEncoding implements Encoding {
  final LinearModel model;
  final Reduction reduction;
  final SizedJobs core;

  CoreEncoding(MultiprocessorInstance instance, Reduction reduction) {
    model = ModelJobs.model(instance);
    this.reduction = reduction;
    core = reduction.core();
  }

  /** When the solution starts a job, on any scale. */
  abstract double start(Values values, int job);

  @Override
  public final LinearModel model() {
    return model;
  }

  @Override
  public final Solution decode(Values values) {
    double[] starts = core.jobs().mapToDouble(job -> start(values, job)).toArray();
    int[] order = core.sorted(job -> true, Comparator.comparingDouble(job -> starts[job]));
    return Solution.of(reduction.schedule(ListRule.starts(core, order)));
  }

  @Override
  public final double bound(double modelBound) {
    return reduction.solverBound(modelBound);
  }

  /** Every instance has a schedule that the model holds, so "infeasible" is a numerical failure. */
  @Override
  public final void reportNoSolution(Context context, String engine) {
    context.remark("it found no solution although there is one");
  }

  @Override
  public final Optional<String> caveat() {
    return reduction.soloTime() > 0
        ? Optional.of(
            "Jobs that must run alone are left out; their time is the objective's constant.")
        : Optional.empty();
  }
}
