package dev.taut.problem.crashing.model;

import dev.taut.api.Schedule;
import dev.taut.engine.milp.Decoding;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Formulation;
import dev.taut.engine.milp.OwnTimes;
import dev.taut.engine.milp.PlainModel;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.solver.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The linear model in which each machine is a chain of jobs. With no machine limit it is an LP. */
public final class ChainFormulation implements Formulation<CrashingInstance> {
  @Override
  public String name() {
    return "chains";
  }

  @Override
  public String description() {
    return "the model that chooses which job follows which on a machine";
  }

  @Override
  public double coefficients(CrashingInstance instance, Parameters parameters) {
    double jobs = instance.jobCount();
    double links = instance.jobs().stream().mapToDouble(job -> job.after().size()).sum();
    return 12 * jobs
        + 2 * links
        + (instance.machines().orElse(instance.jobCount()) < jobs ? 5 * jobs * jobs : 0);
  }

  @Override
  public Encoding encode(CrashingInstance instance, Parameters parameters, double known) {
    return new ChainEncoding(Activities.of(instance));
  }

  @Override
  public Decoding plain(CrashingInstance instance, Parameters parameters) {
    List<CrashingInstance.Job> jobs = instance.jobs();
    Chains chains =
        new Chains(
            instance,
            Activities.of(instance).graph(),
            job -> 0,
            job -> instance.deadline(),
            job -> jobs.get(job).maxDuration());
    return new PlainModel(
        chains.model,
        values -> {
          List<OwnTimes.Span> spans = new ArrayList<>();
          for (CrashingInstance.Job job : jobs) {
            int j = spans.size() + 1;
            spans.add(
                new OwnTimes.Span(
                    values.of(chains.start.at(j)),
                    values.of(chains.duration.at(j)),
                    job.minDuration(),
                    job.maxDuration()));
          }
          return Schedule.of(
              OwnTimes.runs(
                  jobs.stream().map(CrashingInstance.Job::id).toList(),
                  spans,
                  DoubleStream.of(instance.deadline())));
        });
  }
}
