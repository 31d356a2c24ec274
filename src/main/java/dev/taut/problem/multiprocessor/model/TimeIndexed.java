package dev.taut.problem.multiprocessor.model;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Decimals;
import dev.taut.check.Solution;
import dev.taut.document.Numbers;
import dev.taut.engine.milp.Decoding;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Formulation;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.PlainModel;
import dev.taut.engine.milp.Values;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.check.PaperBounds;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.problem.multiprocessor.workload.Reduction;
import dev.taut.solver.Parameters;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The paper's M2: a binary variable for each job and each tick at which it may start. */
public final class TimeIndexed implements Formulation<MultiprocessorInstance> {
  @Override
  public String name() {
    return "m2";
  }

  @Override
  public String description() {
    return "Wu and Wang's time-indexed model";
  }

  @Override
  public Optional<String> obstacle(MultiprocessorInstance instance) {
    return new Reduction(instance).isExact()
        ? Optional.empty()
        : Optional.of(
            "the durations have too many digits for a grid of times; round them, or use m1");
  }

  @Override
  public double coefficients(MultiprocessorInstance instance, Parameters parameters) {
    SizedJobs core = new Reduction(instance).core();
    double horizon = (double) core.makespan(ListRule.widestFirst(core));
    return core.jobs()
        .mapToDouble(job -> (double) core.duration(job))
        .map(duration -> (horizon - duration + 1) * (duration + 2))
        .sum();
  }

  @Override
  public Encoding encode(MultiprocessorInstance instance, Parameters parameters, double known) {
    Reduction reduction = new Reduction(instance);
    long[] greedy = ListRule.firstSchedule(reduction.core());
    long horizon = reduction.core().makespan(greedy);
    if (Double.isFinite(known)) {
      horizon = Math.max(reduction.core().longest(), Math.min(horizon, reduction.coreBound(known)));
    }
    return new OfCore(instance, reduction, Math.toIntExact(horizon), greedy);
  }

  @Override
  public double plainCoefficients(MultiprocessorInstance instance, Parameters parameters) {
    double total =
        Arrays.stream(ModelJobs.all(instance).durations()).sum()
            / plainTick(instance).doubleValue();
    return (total + 1) * (total + 2.0 * instance.jobCount());
  }

  @Override
  public Decoding plain(MultiprocessorInstance instance, Parameters parameters) {
    LinearModel model = ModelJobs.model(instance);
    ModelJobs jobs = ModelJobs.all(instance);
    BigDecimal tick = plainTick(instance);
    int[] durations =
        Arrays.stream(jobs.durations())
            .mapToInt(duration -> Decimals.of(duration).divide(tick).intValueExact())
            .toArray();
    model.note("A tick is " + tick.toPlainString() + ", and the last is the sum of all durations.");
    StartTicks grid = new StartTicks(model, jobs, durations, Arrays.stream(durations).sum());
    model.minimise(grid.makespan.times(tick.doubleValue()));
    return new PlainModel(
        model,
        values -> {
          List<Run> runs = new ArrayList<>();
          for (String id : ModelJobs.ids(instance)) {
            BigDecimal start = tick.multiply(BigDecimal.valueOf(grid.start(values, runs.size())));
            runs.add(
                Run.of(
                    id,
                    new int[0],
                    start.doubleValue(),
                    start.add(Decimals.of(jobs.durations()[runs.size()])).doubleValue()));
          }
          return Schedule.of(runs);
        });
  }

  /** It divides 1, so that a row on whole times needs no conversion. */
  private static BigDecimal plainTick(MultiprocessorInstance instance) {
    return instance.jobs().stream()
        .map(job -> Decimals.of(job.duration()))
        .reduce(BigDecimal.ONE, Decimals::divisor);
  }

  private static final class OfCore extends CoreEncoding {
    private final int horizon;
    private final long[] greedy;
    private final ModelJobs jobs;
    private final StartTicks grid;

    OfCore(MultiprocessorInstance instance, Reduction reduction, int horizon, long[] greedy) {
      super(instance, reduction);
      this.horizon = horizon;
      this.greedy = greedy;
      jobs = ModelJobs.core(instance, reduction);
      model.note("A tick is " + Numbers.exact(reduction.tick()) + ".");
      grid =
          new StartTicks(
              model, jobs, core.jobs().map(job -> (int) core.duration(job)).toArray(), horizon);
      model.explain("area", "The machines need so many ticks for all the work.");
      model.require("area", grid.makespan.atLeast((double) PaperBounds.atRoot(core).area()));
      model.minimise(grid.makespan.times(reduction.tick()).plus(reduction.soloTime()));
    }

    @Override
    double start(Values values, int job) {
      return grid.start(values, job);
    }

    @Override
    public Optional<Values> encode(Solution solution) {
      return Stream.of(reduction.starts(solution.schedule()), greedy)
          .filter(starts -> core.makespan(starts) <= horizon)
          .findFirst()
          .map(this::values);
    }

    private Values values(long[] starts) {
      Values values = model.fixedValues();
      values.set(grid.makespan, (double) core.makespan(starts));
      core.jobs()
          .forEach(job -> values.set(grid.startsAt.at(jobs.numbers()[job], (int) starts[job]), 1));
      return values;
    }
  }
}
