package dev.taut.problem.crashing.model;

import static dev.taut.engine.milp.Sums.sum;

import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.document.Numbers;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Family;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.model.Term;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Forest;
import dev.taut.problem.crashing.check.Margins;
import dev.taut.problem.crashing.check.Postponement;
import dev.taut.problem.crashing.check.ShortestDeadline;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The {@link Chains} within the jobs' margins, with a row that strengthens them. */
final class ChainEncoding implements Encoding {
  private final Activities project;
  private final double deadline;
  private final double[] heads;
  private final double[] tails;
  private final Chains chains;
  private final LinearModel model;
  private final Family opened;
  private final Family offered;

  ChainEncoding(Activities project) {
    this.project = project;
    deadline = project.time(project.deadline());
    Margins margins = new Margins(project);
    // Margins that do not fit would give variables with no values, which readers refuse.
    boolean fit =
        new ShortestDeadline(project, margins).needed() <= project.deadline() && project.isWhole();
    heads = fit ? margins.heads() : new double[project.jobs()];
    tails = fit ? margins.tails() : new double[project.jobs()];
    chains =
        new Chains(
            project.instance(),
            project.graph(),
            job -> project.time(heads[job]),
            job -> project.time(project.deadline() - tails[job]),
            job -> project.time(project.longest()[job]));
    model = chains.model;
    opened = model.family("opened_k", "1 if a machine gets its first work at opening k");
    offered = model.family("offered_k", "the time that this machine then has");
    if (!project.isUnlimited()) {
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
      keys[job] = values.of(chains.start.at(job + 1));
      double length = values.of(chains.duration.at(job + 1));
      boolean nothing = values.of(chains.aside.orZero(job + 1)) > 0.5 || length <= 1e-7 * deadline;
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
      values.set(chains.start.at(job + 1), project.time(plan.start(job)));
      values.set(chains.duration.at(job + 1), project.time(plan.durations()[job]));
      if (!project.isUnlimited()) {
        Integer before = last.get(plan.machine(job));
        Term term =
            plan.machine(job) == ListSchedule.NO_MACHINE
                ? chains.aside.orZero(job + 1)
                : before == null
                    ? chains.first.at(job + 1)
                    : chains.next.orZero(before + 1, job + 1);
        if (!(term instanceof Variable chosen)) {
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

  /** Adds the row of the {@link Openings}, counted from the end at which the graph is narrow. */
  private void addOpenings() {
    Activities fanning = project.fanningOut();
    int[] openers = Openings.of(fanning);
    model.explain("open_k", "Only an opening that is used offers time.");
    model.explain("until_k", "Opening k offers only the time on the far side of its job.");
    model.explain("openings", "Each machine uses one opening.");
    model.explain("work", "The work fits the time on offer.");
    for (int k = 1; k <= openers.length; k++) {
      int job = openers[k - 1];
      Variable used = opened.add(k).binary();
      Variable time = offered.add(k).continuous(0, deadline);
      double lost =
          job == Forest.ROOT
              ? 0
              : (fanning.isMirrored() ? tails : heads)[job] + project.shortest()[job];
      model.require(
          "open", k, time.atMost(used.times(project.time(Math.max(0, project.deadline() - lost)))));
      if (job != Forest.ROOT) {
        model.require(
            "until",
            k,
            time.atMost(
                fanning.isMirrored()
                    ? chains.start.at(job + 1)
                    : Term.of(deadline).minus(chains.end(job + 1))));
      }
    }
    model.require("openings", sum(1, openers.length, k -> opened.at(k)).atMost(project.machines()));
    model.require(
        "work",
        sum(1, project.jobs(), j -> chains.duration.at(j))
            .atMost(sum(1, openers.length, k -> offered.at(k))));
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
      values.set(opened.at(at + 1), 1);
      values.set(offered.at(at + 1), project.time(project.deadline() - times[at]));
    }
  }
}
