package dev.taut.problem.multiprocessor.model;

import dev.taut.api.Run;
import dev.taut.check.Solution;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Expression;
import dev.taut.engine.milp.Formulation;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.workload.Reduction;
import dev.taut.solver.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
    return new Routes(instance, new Reduction(instance));
  }

  private static final class Routes extends CoreEncoding {
    private final double[] durations;

    /** The stop where every route begins and ends; the jobs are the stops below it. */
    private final int depot;

    private final Variable makespan;
    private final Variable[] starts;
    private final Variable[] finishes;

    /** For each machine, the arc from one stop to another, by {@link #arc}. */
    private final Variable[][] arcs;

    Routes(MultiprocessorInstance instance, Reduction reduction) {
      super(reduction);
      depot = core.count();
      durations =
          core.jobs()
              .mapToDouble(job -> instance.jobs().get(reduction.indexOf(job)).duration())
              .toArray();
      double total = Arrays.stream(durations).sum();
      makespan = model.continuous("makespan", 0, Double.POSITIVE_INFINITY);
      starts = new Variable[depot];
      Arrays.setAll(starts, job -> model.continuous(LinearModel.name("s", number(job)), 0, total));
      finishes = new Variable[core.machines()];
      arcs = new Variable[core.machines()][(depot + 1) * (depot + 1)];
      for (int machine = 0; machine < core.machines(); machine++) {
        addArcs(machine);
        addRoute(machine);
        addTimes(machine, total);
      }
      for (int job = 0; job < depot; job++) {
        Expression visits = new Expression();
        for (int machine = 0; machine < core.machines(); machine++) {
          visits.plus(1, into(machine, job));
        }
        model.equal(LinearModel.name("size", number(job)), visits, core.size(job));
      }
      model.minimise(Expression.of(makespan).plus(reduction.soloTime()));
    }

    private void addArcs(int machine) {
      for (int from = 0; from <= depot; from++) {
        for (int to : others(from)) {
          arcs[machine][from * (depot + 1) + to] =
              model.binary(LinearModel.name("x", label(from), label(to), machine + 1));
        }
      }
    }

    private void addRoute(int machine) {
      if (depot > 0) {
        model.atMost(LinearModel.name("first", machine + 1), outOf(machine, depot), 1);
        model.atMost(LinearModel.name("last", machine + 1), into(machine, depot), 1);
      }
      for (int job = 0; job < depot; job++) {
        Expression balance = outOf(machine, job).plus(-1, into(machine, job));
        model.equal(LinearModel.name("flow", number(job), machine + 1), balance, 0);
      }
    }

    /** A job ends before what follows it: the next job's start, or its machine's finish. */
    private void addTimes(int machine, double total) {
      Variable finish =
          model.continuous(LinearModel.name("y", machine + 1), 0, Double.POSITIVE_INFINITY);
      finishes[machine] = finish;
      model.atMost(
          LinearModel.name("finish", machine + 1), Expression.of(finish).minus(makespan), 0);
      for (int job = 0; job < depot; job++) {
        for (int next : others(job)) {
          model.atMost(
              LinearModel.name("order", number(job), label(next), machine + 1),
              Expression.of(starts[job])
                  .minus(next == depot ? finish : starts[next])
                  .plus(total, arc(machine, job, next)),
              total - durations[job]);
        }
      }
    }

    private Expression into(int machine, int stop) {
      return Expression.sum(others(stop).stream().map(from -> arc(machine, from, stop)).toList());
    }

    private Expression outOf(int machine, int stop) {
      return Expression.sum(others(stop).stream().map(to -> arc(machine, stop, to)).toList());
    }

    private Variable arc(int machine, int from, int to) {
      return arcs[machine][from * (depot + 1) + to];
    }

    private List<Integer> others(int stop) {
      return IntStream.rangeClosed(0, depot).filter(other -> other != stop).boxed().toList();
    }

    private int label(int stop) {
      return stop == depot ? 0 : number(stop);
    }

    @Override
    double start(Values values, int job) {
      return values.of(starts[job]);
    }

    @Override
    public Optional<Values> encode(Solution solution) {
      long[] ticks = reduction.starts(solution.schedule());
      List<Run> runs = reduction.schedule(ticks).runs();
      Values values = model.fixedValues();
      int[] last = new int[core.machines()];
      Arrays.fill(last, depot);
      for (int job : core.byStart(ticks)) {
        Run run = runs.get(reduction.indexOf(job));
        double start = Math.max(0, run.start() - reduction.soloTime());
        values.set(starts[job], start);
        values.set(makespan, Math.max(values.of(makespan), start + durations[job]));
        for (int machine : run.machines()) {
          values.set(arc(machine - 1, last[machine - 1], job), 1);
          values.set(finishes[machine - 1], start + durations[job]);
          last[machine - 1] = job;
        }
      }
      for (int machine = 0; machine < last.length; machine++) {
        if (last[machine] != depot) {
          values.set(arc(machine, last[machine], depot), 1);
        }
      }
      return Optional.of(values);
    }
  }
}
