package dev.taut.problem.multiprocessor.model;

import static dev.taut.engine.milp.Sums.sum;

import dev.taut.check.Rejection;
import dev.taut.engine.milp.Family;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.model.Term;
import java.util.stream.IntStream;

/** The rows of M2, for durations in ticks. */
final class StartTicks {
  final Variable makespan;
  final Family startsAt;

  private final ModelJobs jobs;
  private final int[] durations;
  private final int horizon;

  StartTicks(LinearModel model, ModelJobs jobs, int[] durations, int horizon) {
    this.jobs = jobs;
    this.durations = durations;
    this.horizon = horizon;
    makespan = model.single("ticks", "the tick at which the last job ends").integer(0, horizon);
    startsAt = model.family("x_j_t", "1 if job j starts at tick t");
    model.explain("once_j", "Job j starts once.");
    model.explain("ends_j", "Job j ends by the last tick.");
    model.explain("machines_t", "The jobs that run in tick t fit the machines.");
    for (int job = 0; job < jobs.count(); job++) {
      int j = jobs.numbers()[job];
      int duration = durations[job];
      IntStream.rangeClosed(0, horizon - duration).forEach(t -> startsAt.add(j, t).binary());
      model.require("once", j, sum(0, horizon - duration, t -> startsAt.at(j, t)).equalTo(1));
      model.require(
          "ends",
          j,
          sum(0, horizon - duration, t -> startsAt.at(j, t).times(t + duration)).atMost(makespan));
    }
    for (int tick = 0; tick < horizon; tick++) {
      int t = tick;
      model.require(
          "machines",
          t,
          sum(0, jobs.count() - 1, job -> runsIn(job, t).times(jobs.sizes()[job]))
              .atMost(jobs.machines()));
    }
  }

  int start(Values values, int job) {
    int j = jobs.numbers()[job];
    return IntStream.rangeClosed(0, horizon - durations[job])
        .filter(t -> values.isSet(startsAt.at(j, t)))
        .findFirst()
        .orElseThrow(() -> new Rejection("job number " + j + " never starts"));
  }

  private Term runsIn(int job, int t) {
    return sum(
        Math.max(0, t - durations[job] + 1),
        Math.min(t, horizon - durations[job]),
        start -> startsAt.at(jobs.numbers()[job], start));
  }
}
