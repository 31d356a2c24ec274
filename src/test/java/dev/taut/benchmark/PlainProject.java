package dev.taut.benchmark;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.taut.model.Quantity;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.check.Clause;
import dev.taut.problem.project.check.Costs;
import dev.taut.problem.project.check.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A project as a user of CP-SAT would post it: an interval for each job, an optional one for each
 * mode, and a literal for each alternative of a rule. It shares only the ticks with our own model.
 */
final class PlainProject {
  private final CpModel model;
  private final Network network;
  private final IntVar makespan;
  private final List<CumulativeConstraint> resources = new ArrayList<>();
  private final List<IntervalVar> runs = new ArrayList<>();
  private final List<LinearArgument> modes = new ArrayList<>();
  private final List<LinearArgument> costs = new ArrayList<>();

  private PlainProject(CpModel model, Network network) {
    this.model = model;
    this.network = network;
    makespan = time(0, Network.NEVER);
  }

  static void post(CpModel model, ProjectInstance instance) {
    new PlainProject(model, Network.of(instance)).post();
  }

  private void post() {
    Arrays.stream(network.loads.capacity).forEach(most -> resources.add(model.addCumulative(most)));
    IntStream.range(0, network.count).forEach(this::postJob);
    Arrays.stream(network.before).flatMap(Arrays::stream).forEach(this::postLink);
    model.addMaxEquality(makespan, runs.stream().map(IntervalVar::getEndExpr).toList());
    network.rules.forEach(this::postRule);
    LinearExprBuilder total = LinearExpr.newBuilder();
    costs.forEach(total::add);
    if (network.costs.budget != Network.NEVER) {
      model.addLessOrEqual(total, network.costs.budget);
    }
    model.minimize(
        network.minimisesCost ? total.addTerm(makespan, network.costs.perTick) : makespan);
    model.getBuilder().getObjectiveBuilder().setScalingFactor(network.objective(1));
  }

  private void postJob(int job) {
    Costs prices = network.costs;
    long[] longest = network.longest[job];
    IntVar start = time(network.release[job], network.due[job]);
    IntVar duration = model.newIntVar(network.leastDuration(job), network.mostDuration(job), "");
    IntervalVar run = model.newIntervalVar(start, duration, time(0, network.due[job]), "");
    LinearExprBuilder mode = LinearExpr.newBuilder();
    LinearExprBuilder cost = LinearExpr.newBuilder();
    if (longest.length == 1) {
      hold(job, 0, run);
      mode.add(1);
      IntVar cut = model.newIntVar(0, longest[0] - network.shortest[job][0], "");
      model.addEquality(duration, LinearExpr.affine(cut, -1, longest[0]));
      cost.add(prices.fixed[job][0]).addTerm(cut, prices.perCut[job]);
    } else {
      BoolVar[] chosen = new BoolVar[longest.length];
      for (int at = 0; at < chosen.length; at++) {
        chosen[at] = model.newBoolVar("");
        hold(job, at, model.newOptionalFixedSizeIntervalVar(start, longest[at], chosen[at], ""));
        mode.addTerm(chosen[at], at + 1);
      }
      model.addExactlyOne(chosen);
      model.addEquality(duration, LinearExpr.weightedSum(chosen, longest));
      cost.addWeightedSum(chosen, prices.fixed[job]);
    }
    if (prices.perLate[job] > 0) {
      IntVar late = time(0, Math.max(0, network.horizon.ticks() - network.target[job]));
      model.addMaxEquality(
          late,
          List.of(
              LinearExpr.constant(0),
              LinearExpr.affine(run.getEndExpr(), 1, -network.target[job])));
      cost.addTerm(late, prices.perLate[job]);
    }
    runs.add(run);
    modes.add(mode);
    costs.add(cost);
  }

  private void hold(int job, int mode, IntervalVar run) {
    for (int resource : network.loads.resources[job][mode]) {
      resources.get(resource).addDemand(run, network.loads.use(job, mode, resource));
    }
  }

  private void postLink(Network.Arc arc) {
    model.addLessOrEqual(
        LinearExpr.affine(event(arc.from(), arc.fromEnd()), 1, arc.lag()),
        event(arc.to(), arc.toEnd()));
  }

  private void postRule(Clause rule) {
    List<Literal> alternatives = new ArrayList<>();
    for (List<Clause.Inequality> sides : rule.alternatives()) {
      BoolVar holds = model.newBoolVar("");
      alternatives.add(holds);
      for (Clause.Inequality side : sides) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (int at = 0; at < side.jobs().length; at++) {
          sum.addTerm(quantity(side.kinds()[at], side.jobs()[at]), side.factors()[at]);
        }
        model.addLessOrEqual(sum, side.limit()).onlyEnforceIf(holds);
      }
    }
    model.addBoolOr(alternatives);
  }

  private LinearArgument quantity(Quantity.Kind kind, int job) {
    return switch (kind) {
      case START, END -> event(job, kind == Quantity.Kind.END);
      case DURATION -> runs.get(job).getSizeExpr();
      case COST -> costs.get(job);
      case MODE -> modes.get(job);
      case MAKESPAN -> makespan;
    };
  }

  private LinearArgument event(int job, boolean isEnd) {
    return isEnd ? runs.get(job).getEndExpr() : runs.get(job).getStartExpr();
  }

  private IntVar time(long first, long last) {
    return model.newIntVar(first, Math.min(last, network.horizon.ticks()), "");
  }
}
