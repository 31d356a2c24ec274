package dev.taut.problem.multiprocessor.model;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Solution;
import dev.taut.engine.milp.Decoding;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Formulation;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.OwnTimes;
import dev.taut.engine.milp.PlainModel;
import dev.taut.engine.milp.Values;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.workload.Reduction;
import dev.taut.solver.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The paper's M1: each machine is a vehicle, and a job is visited by as many as its size. */
public final class Routing implements Formulation<MultiprocessorInstance> {
  @Override
  public String name() {
    return "m1";
  }

  @Override
  public String description() {
    return "Wu and Wang's vehicle-routing model";
  }

  @Override
  public double coefficients(MultiprocessorInstance instance, Parameters parameters) {
    double stops = new Reduction(instance).core().count() + 1.0;
    return 6 * stops * stops * instance.machines();
  }

  @Override
  public Encoding encode(MultiprocessorInstance instance, Parameters parameters, double known) {
    return new OfCore(instance, new Reduction(instance));
  }

  @Override
  public double plainCoefficients(MultiprocessorInstance instance, Parameters parameters) {
    return 6 * Math.pow(instance.jobCount() + 1.0, 2) * instance.machines();
  }

  @Override
  public Decoding plain(MultiprocessorInstance instance, Parameters parameters) {
    LinearModel model = ModelJobs.model(instance);
    ModelJobs jobs = ModelJobs.all(instance);
    Routes routes = new Routes(model, jobs, 0);
    return new PlainModel(
        model,
        values -> {
          List<OwnTimes.Span> spans = new ArrayList<>();
          for (double duration : jobs.durations()) {
            spans.add(
                new OwnTimes.Span(
                    values.of(routes.start.at(spans.size() + 1)), duration, duration, duration));
          }
          List<Run> runs = new ArrayList<>();
          for (Run run : OwnTimes.runs(ModelJobs.ids(instance), spans, DoubleStream.empty())) {
            int job = runs.size();
            int[] machines =
                jobs.durations()[job] > 0
                    ? routes.machinesOf(job + 1, values)
                    : IntStream.rangeClosed(1, jobs.sizes()[job]).toArray();
            runs.add(Run.of(run.job(), machines, run.start(), run.end()));
          }
          return Schedule.of(runs);
        });
  }

  private static final class OfCore extends CoreEncoding {
    private final ModelJobs jobs;
    private final Routes routes;

    OfCore(MultiprocessorInstance instance, Reduction reduction) {
      super(instance, reduction);
      jobs = ModelJobs.core(instance, reduction);
      routes = new Routes(model, jobs, reduction.soloTime());
    }

    @Override
    double start(Values values, int job) {
      return values.of(routes.start.at(jobs.numbers()[job]));
    }

    @Override
    public Optional<Values> encode(Solution solution) {
      long[] ticks = reduction.starts(solution.schedule());
      List<Run> runs = reduction.schedule(ticks).runs();
      Values values = model.fixedValues();
      int[] last = new int[core.machines() + 1];
      for (int job : core.byStart(ticks)) {
        int j = jobs.numbers()[job];
        Run run = runs.get(j - 1);
        double start = Math.max(0, run.start() - reduction.soloTime());
        double end = start + jobs.durations()[job];
        values.set(routes.start.at(j), start);
        values.set(routes.makespan, Math.max(values.of(routes.makespan), end));
        for (int k : run.machines()) {
          values.set(routes.arc.at(last[k], j, k), 1);
          values.set(routes.finish.at(k), end);
          last[k] = j;
        }
      }
      for (int k = 1; k < last.length; k++) {
        if (last[k] != 0) {
          values.set(routes.arc.at(last[k], 0, k), 1);
        }
      }
      return Optional.of(values);
    }
  }
}
