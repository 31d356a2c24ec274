package dev.taut.problem.multiprocessor.model;

import dev.taut.engine.milp.LinearModel;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.Reduction;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The jobs that a linear model schedules.
 *
 * @param machines how many there are
 * @param numbers each job's place in the instance from 1, which names use
 * @param sizes how many machines each holds
 * @param durations in the instance's unit
 */
record ModelJobs(int machines, int[] numbers, int[] sizes, double[] durations) {
  static ModelJobs all(MultiprocessorInstance instance) {
    return of(
        instance,
        instance.machines(),
        IntStream.range(0, instance.jobCount()).toArray(),
        job -> instance.jobs().get(job).size());
  }

  /** Returns the jobs that need not run alone. */
  static ModelJobs core(MultiprocessorInstance instance, Reduction reduction) {
    SizedJobs core = reduction.core();
    return of(instance, core.machines(), core.jobs().map(reduction::indexOf).toArray(), core::size);
  }

  private static ModelJobs of(
      MultiprocessorInstance instance, int machines, int[] jobs, IntUnaryOperator size) {
    return new ModelJobs(
        machines,
        Arrays.stream(jobs).map(job -> job + 1).toArray(),
        IntStream.range(0, jobs.length).map(size).toArray(),
        Arrays.stream(jobs).mapToDouble(job -> instance.jobs().get(job).duration()).toArray());
  }

  int count() {
    return numbers.length;
  }

  /** Starts a model whose legend says which job each number stands for. */
  static LinearModel model(MultiprocessorInstance instance) {
    LinearModel model = new LinearModel();
    model.number("job", ids(instance));
    return model;
  }

  static List<String> ids(MultiprocessorInstance instance) {
    return instance.jobs().stream().map(MultiprocessorInstance.Job::id).toList();
  }
}
