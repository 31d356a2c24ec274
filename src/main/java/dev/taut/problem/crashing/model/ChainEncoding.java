package dev.taut.problem.crashing.model;

import static dev.taut.engine.milp.LinearModel.name;

import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.document.Numbers;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Expression;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Forest;
import dev.taut.problem.crashing.check.Graph;
import dev.taut.problem.crashing.check.Margins;
import dev.taut.problem.crashing.check.Postponement;
import dev.taut.problem.crashing.check.Relatives;
import dev.taut.problem.crashing.check.ShortestDeadline;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** One instance in the {@link ChainFormulation}, in the instance's own units. Jobs count from 1. */
final class ChainEncoding implements Encoding {
  private final LinearModel model = new LinearModel();
  private final Activities project;
  private final double deadline;
  private final Variable[] starts;
  private final Variable[] durations;
  private final double[] heads;
  private final double[] tails;

  /** The variable for a job running right after another; after itself means first on a machine. */
  private final Map<Pair, Variable> follows = new HashMap<>();

  private final Map<Integer, Variable> aside = new HashMap<>();
  private final Map<Integer, Variable> opened = new HashMap<>();
  private final Map<Integer, Variable> offered = new HashMap<>();

  private record Pair(int before, int job) {}

  ChainEncoding(Activities project) {
    this.project = project;
    int jobs = project.jobs();
    deadline = project.time(project.deadline());
    Margins margins = new Margins(project);
    // Margins that do not fit would give variables with no values, which readers refuse.
    boolean fit =
        new ShortestDeadline(project, margins).needed() <= project.deadline() && project.isWhole();
    heads = fit ? margins.heads() : new double[jobs];
    tails = fit ? margins.tails() : new double[jobs];
    starts = new Variable[jobs];
    durations = new Variable[jobs];
    Expression cost = new Expression();
    for (int job = 0; job < jobs; job++) {
      starts[job] =
          model.continuous(name("start", job + 1), project.time(heads[job]), latestEnd(job));
      durations[job] =
          model.continuous(
              name("duration", job + 1),
              project.time(project.shortest()[job]),
              project.time(project.longest()[job]));
      CrashingInstance.Job given = project.instance().jobs().get(job);
      cost.plus(given.resourceAt(0)).minus(given.price(), durations[job]);
      model.atMost(name("deadline", job + 1), end(job), latestEnd(job));
    }
    Graph graph = project.graph();
    for (int link = 0; link < graph.links(); link++) {
      model.atMost(
          name("link", graph.from(link) + 1, graph.to(link) + 1),
          end(graph.from(link)).minus(starts[graph.to(link)]),
          0);
    }
    model.minimise(cost);
    if (!project.isUnlimited()) {
      addChains();
      addOpenings();
    }
  }

  @Override
  public LinearModel model() {
    return model;
  }

  @Override
  public Solution decode(Values values) {
    double[] keys = new double[project.jobs()];
    double[] lengths = new double[project.jobs()];
    for (int job = 0; job < keys.length; job++) {
      keys[job] = values.of(starts[job]);
      double length = values.of(durations[job]);
      boolean nothing =
          (aside.containsKey(job) && values.isSet(aside.get(job))) || length <= 1e-7 * deadline;
      lengths[job] = project.clamp(job, nothing ? 0 : project.ticks(length));
    }
    ListSchedule plan = OrderTiming.polish(ListSchedule.byKeys(project, keys, lengths));
    Rejection.unless(
        plan.meetsDeadline(),
        () ->
            "its order of the jobs cannot end before "
                + Numbers.brief(project.time(plan.makespan())));
    return Solution.of(plan.schedule());
  }

  @Override
  public Optional<Values> encode(Solution solution) {
    ListSchedule plan = ListSchedule.of(project, solution.schedule());
    Values values = model.fixedValues();
    Map<Integer, Integer> last = new HashMap<>();
    for (int job : plan.order()) {
      values.set(starts[job], project.time(plan.start(job)));
      values.set(durations[job], project.time(plan.durations()[job]));
      if (!project.isUnlimited()) {
        Variable chosen =
            plan.machine(job) == ListSchedule.NO_MACHINE
                ? aside.get(job)
                : follows.get(new Pair(last.getOrDefault(plan.machine(job), job), job));
        if (chosen == null) {
          return Optional.empty();
        }
        values.set(chosen, 1);
        last.put(plan.machine(job), job);
      }
    }
    if (!project.isUnlimited()) {
      encodeOpenings(plan, values);
    }
    return Optional.of(values);
  }

  @Override
  public void reportNoSolution(Context context, String engine) {
    context.claimInfeasible(Postponement.afterSearch(project, engine));
  }

  private void addChains() {
    int jobs = project.jobs();
    Expression firsts = new Expression();
    Expression[] onward = Stream.generate(Expression::new).limit(jobs).toArray(Expression[]::new);
    Relatives descendants = new Relatives(jobs, project.graph()::after);
    for (int job = 0; job < jobs; job++) {
      descendants.find(job);
      Expression inward = new Expression();
      for (int before = 0; before < jobs; before++) {
        if (!descendants.contains(before)) {
          Variable chosen =
              model.binary(
                  before == job ? name("first", job + 1) : name("next", before + 1, job + 1));
          follows.put(new Pair(before, job), chosen);
          inward.plus(chosen);
          (before == job ? firsts : onward[before]).plus(chosen);
          double overlap = project.time(project.deadline() - tails[before] - heads[job]);
          if (before != job && overlap > 0) {
            model.atMost(
                name("wait", before + 1, job + 1),
                end(before).minus(starts[job]).plus(overlap, chosen),
                overlap);
          }
        }
      }
      if (project.shortest()[job] == 0) {
        Variable none = model.binary(name("aside", job + 1));
        aside.put(job, none);
        inward.plus(none);
        onward[job].plus(none);
        model.atMost(
            name("vanish", job + 1),
            Expression.of(durations[job]).plus(durations[job].upper(), none),
            durations[job].upper());
      }
      model.equal(name("placed", job + 1), inward, 1);
    }
    for (int job = 0; job < jobs; job++) {
      model.atMost(name("followed", job + 1), onward[job], 1);
    }
    model.atMost("machines", firsts, project.machines());
  }

  /** Adds the row of the {@link Openings}, counted from the end at which the graph is narrow. */
  private void addOpenings() {
    Activities fanning = project.fanningOut();
    int[] openers = Openings.of(fanning);
    Expression work = Expression.sum(List.of(durations));
    Expression count = new Expression();
    for (int at = 0; at < openers.length; at++) {
      int job = openers[at];
      Variable used = model.binary(name("opened", at + 1));
      Variable time = model.continuous(name("offered", at + 1), 0, deadline);
      opened.put(at, used);
      offered.put(at, time);
      double lost =
          job == Forest.ROOT
              ? 0
              : (fanning.isMirrored() ? tails : heads)[job] + project.shortest()[job];
      model.atMost(
          name("open", at + 1),
          Expression.of(time).minus(project.time(Math.max(0, project.deadline() - lost)), used),
          0);
      if (job != Forest.ROOT) {
        Expression limit =
            fanning.isMirrored()
                ? Expression.of(time).minus(starts[job])
                : end(job).plus(time).plus(-deadline);
        model.atMost(name("until", at + 1), limit, 0);
      }
      work.minus(time);
      count.plus(used);
    }
    model.atMost("openings", count, project.machines());
    model.atMost("work", work, 0);
  }

  private void encodeOpenings(ListSchedule plan, Values values) {
    Activities fanning = project.fanningOut();
    int[] openers = Openings.of(fanning);
    double[] times =
        Arrays.stream(openers)
            .mapToDouble(
                job ->
                    job == Forest.ROOT
                        ? 0
                        : fanning.isMirrored()
                            ? project.deadline() - plan.start(job)
                            : plan.end(job))
            .toArray();
    for (int at : Openings.earliest(times, project.machines())) {
      values.set(Objects.requireNonNull(opened.get(at)), 1);
      values.set(
          Objects.requireNonNull(offered.get(at)), project.time(project.deadline() - times[at]));
    }
  }

  private double latestEnd(int job) {
    return project.time(project.deadline() - tails[job]);
  }

  private Expression end(int job) {
    return Expression.of(starts[job]).plus(durations[job]);
  }
}
