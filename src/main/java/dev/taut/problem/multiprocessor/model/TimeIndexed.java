package dev.taut.problem.multiprocessor.model;

import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Expression;
import dev.taut.engine.milp.Formulation;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.check.PaperBounds;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.problem.multiprocessor.workload.Reduction;
import dev.taut.solver.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
    return new Grid(reduction, Math.toIntExact(horizon), greedy);
  }

  private static final class Grid extends CoreEncoding {
    private final int horizon;
    private final long[] greedy;
    private final Variable makespan;
    private final Variable[][] startsAt;

    Grid(Reduction reduction, int horizon, long[] greedy) {
      super(reduction);
      this.horizon = horizon;
      this.greedy = greedy;
      makespan = model.integer("ticks", 0, horizon);
      startsAt = new Variable[core.count()][];
      Expression[] load = new Expression[horizon];
      Arrays.setAll(load, tick -> new Expression());
      for (int job = 0; job < core.count(); job++) {
        addJob(job, load);
      }
      for (int tick = 0; tick < horizon; tick++) {
        model.atMost(LinearModel.name("machines", tick), load[tick], core.machines());
      }
      model.atLeast("area", Expression.of(makespan), (double) PaperBounds.atRoot(core).area());
      model.minimise(Expression.of(reduction.tick(), makespan).plus(reduction.soloTime()));
    }

    private void addJob(int job, Expression[] load) {
      int duration = (int) core.duration(job);
      startsAt[job] = new Variable[horizon - duration + 1];
      Expression end = new Expression();
      for (int start = 0; start < startsAt[job].length; start++) {
        Variable starts = model.binary(LinearModel.name("x", number(job), start));
        startsAt[job][start] = starts;
        end.plus(start + duration, starts);
        for (int tick = start; tick < start + duration; tick++) {
          load[tick].plus(core.size(job), starts);
        }
      }
      model.equal(LinearModel.name("once", number(job)), Expression.sum(List.of(startsAt[job])), 1);
      model.atMost(LinearModel.name("ends", number(job)), end.minus(makespan), 0);
    }

    @Override
    double start(Values values, int job) {
      return IntStream.range(0, startsAt[job].length)
          .filter(start -> values.isSet(startsAt[job][start]))
          .findFirst()
          .orElseThrow(() -> new Rejection("job number " + number(job) + " never starts"));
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
      values.set(makespan, (double) core.makespan(starts));
      core.jobs().forEach(job -> values.set(startsAt[job][(int) starts[job]], 1));
      return values;
    }
  }
}
