package dev.taut.problem.multiprocessor.model;

import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.problem.multiprocessor.workload.Reduction;
import dev.taut.solver.Context;

/** A schedule of the core that limits a model's times: the race's best, or else a greedy one. */
final class ModelHorizon {
  final Reduction reduction;
  final SizedJobs core;
  final long[] starts;
  final long makespan;

  ModelHorizon(MultiprocessorInstance instance, long mostTicks, Context context) {
    reduction = new Reduction(instance, mostTicks);
    core = reduction.core();
    starts =
        context.bestSchedule().map(reduction::starts).orElseGet(() -> ListRule.firstSchedule(core));
    makespan = core.makespan(starts);
  }
}
