package dev.taut.problem.project.model;

import static dev.taut.engine.milp.Sums.sum;

import dev.taut.engine.milp.Bounded;
import dev.taut.engine.milp.Family;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.model.Quantity;
import dev.taut.model.Rule;
import dev.taut.model.Term;
import dev.taut.problem.project.Job;
import dev.taut.problem.project.check.Clause;
import dev.taut.problem.project.check.Costs;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * All of a project but its capacities, as whole variables and linear rows. Each model adds the
 * capacities in its own way. Jobs and modes count from 0 here, and from 1 in names.
 */
final class Skeleton {
  /** Doubles then hold every number in a row exactly, big Ms included. */
  static final double LARGEST = 0x1p49;

  final LinearModel model = new LinearModel();
  final Scope scope;
  final Network network;
  final TimeWindows windows;
  final Variable makespan;

  private final Family start = model.family("start_j", "when job j starts");
  private final Family inMode = model.family("mode_j_m", "1 if job j runs in mode m");
  private final Family cut = model.family("cut_j", "by how much job j is shortened");
  private final Family late = model.family("late_j", "by how much job j ends after its target");

  /** The quantities that a rule would gain from overstating, by job; the makespan is -1. */
  private final Set<Integer> pinned = new HashSet<>();

  Skeleton(Scope scope) {
    this.scope = scope;
    network = scope.network();
    windows = new TimeWindows(network, scope.horizon());
    model.note("Times count steps of " + network.step.toPlainString() + ".");
    model.number("job", network.jobs.stream().map(Job::id).toList());
    model.number("resource", network.loads.names);
    model.explain("oneMode_j", "Job j runs in one of its modes.");
    model.explain("due_j", "Job j ends by its due date and the deadline.");
    model.explain("last_j", "The makespan is no earlier than the end of job j.");
    model.explain("target_j", "Job j is late by at least what it ends after its target.");
    model.explain("link_j_k", "Job j keeps its k-th link.");
    model.explain(
        "rule_k", "Rule k holds. Costs count units of " + network.costs.unit.toPlainString() + ".");
    model.explain("lastEnd", "The makespan is no later than some end.");
    model.explain("onlyLate_j", "Job j is late by no more than it ends after its target.");
    model.explain(
        "budget",
        "The costs keep the budget, in units of " + network.costs.unit.toPlainString() + ".");
    makespan = model.family("makespan", "when the last job ends").add().integer(0, scope.horizon());
    IntStream.range(0, network.count).forEach(this::addJob);
    IntStream.range(0, network.count).forEach(this::addLinks);
    IntStream.range(0, network.rules.size()).forEach(this::addRule);
    if (network.costs.budget != Network.NEVER) {
      model.require(
          "budget",
          spent(price -> (double) price)
              .atMost(Math.min((double) network.costs.budget, 2 * LARGEST)));
    }
  }

  Variable start(int job) {
    return start.at(job + 1);
  }

  Term duration(int job) {
    return byMode(job, mode -> (double) network.longest[job][mode]).minus(cut.orZero(job + 1));
  }

  Term end(int job) {
    return new Bounded(
        start(job).plus(duration(job)),
        (double) windows.firstEnd(job),
        (double) windows.lastEnd[job]);
  }

  /** Returns what has a value for each of a job's modes. */
  Term byMode(int job, IntToDoubleFunction value) {
    return modes(job) == 1
        ? Term.of(value.applyAsDouble(0))
        : new Bounded(
            sum(
                1,
                modes(job),
                mode -> inMode.at(job + 1, mode).times(value.applyAsDouble(mode - 1))),
            IntStream.range(0, modes(job)).mapToDouble(value).min().orElseThrow(),
            IntStream.range(0, modes(job)).mapToDouble(value).max().orElseThrow());
  }

  int modes(int job) {
    return network.longest[job].length;
  }

  /** Returns what a job holds of a resource in a mode; nothing if the mode takes no time. */
  long use(int job, int mode, int resource) {
    return network.longest[job][mode] == 0 ? 0 : network.loads.use(job, mode, resource);
  }

  /**
   * Returns the objective, with each price passed from whole units through a function. No term is
   * ever negative, so prices that are rounded down give a bound.
   */
  Term objective(LongToDoubleFunction price) {
    return network.minimisesCost
        ? spent(price).plus(makespan.times(price.applyAsDouble(network.costs.perTick)))
        : makespan.times(price.applyAsDouble(1));
  }

  Placement placement(ToLongFunction<Variable> values) {
    int count = network.count;
    Placement placement = new Placement(network, new long[count], new long[count], new int[count]);
    for (int job = 0; job < count; job++) {
      for (int mode = 1; mode < modes(job); mode++) {
        if (values.applyAsLong(inMode.at(job + 1, mode + 1)) == 1) {
          placement.mode()[job] = mode;
        }
      }
      placement.start()[job] = values.applyAsLong(start(job));
      placement.end()[job] =
          placement.start()[job]
              + network.longest[job][placement.mode()[job]]
              - (cut.has(job + 1) ? values.applyAsLong(cut.at(job + 1)) : 0);
    }
    return placement;
  }

  /** Returns the values of this part's variables, unless the schedule passes the horizon. */
  Optional<Values> values(Placement placement) {
    if (placement.makespan() > scope.horizon()) {
      return Optional.empty();
    }
    Values values = model.fixedValues();
    values.set(makespan, (double) placement.makespan());
    for (int job = 0; job < network.count; job++) {
      values.set(start(job), (double) placement.start()[job]);
      if (modes(job) > 1) {
        values.set(inMode.at(job + 1, placement.mode()[job] + 1), 1);
      }
      if (cut.has(job + 1)) {
        values.set(cut.at(job + 1), (double) placement.cut(job));
      }
      if (late.has(job + 1)) {
        values.set(late.at(job + 1), (double) placement.late(job));
      }
    }
    return Optional.of(model.completed(values));
  }

  private void addJob(int job) {
    int j = job + 1;
    start.add(j).integer(windows.firstStart[job], windows.lastStart(job));
    if (modes(job) > 1) {
      IntStream.rangeClosed(1, modes(job)).forEach(m -> inMode.add(j, m).binary());
      model.require("oneMode", j, sum(1, modes(job), m -> inMode.at(j, m)).equalTo(1));
    }
    if (network.longest[job][0] > network.shortest[job][0]) {
      cut.add(j).integer(0, network.longest[job][0] - network.shortest[job][0]);
    }
    model.require("last", j, end(job).atMost(makespan));
    if (network.due[job]
        < Math.min(scope.horizon(), windows.lastStart(job) + network.mostDuration(job))) {
      model.require("due", j, end(job).atMost((double) network.due[job]));
    }
    if (network.costs.perLate[job] > 0 && network.target[job] < scope.horizon()) {
      late.add(j).integer(0, scope.horizon() - network.target[job]);
      model.require("target", j, late.at(j).atLeast(overrun(job)));
    }
  }

  private void addLinks(int job) {
    for (int at = 0; at < network.before[job].length; at++) {
      Network.Arc arc = network.before[job][at];
      Term first = arc.fromEnd() ? end(arc.from()) : start(arc.from());
      Term second = arc.toEnd() ? end(job) : start(job);
      model.require("link", job + 1, at + 1, first.plus((double) windows.lag(arc)).atMost(second));
    }
  }

  private void addRule(int at) {
    Clause clause = network.rules.get(at);
    model.note("rule " + (at + 1) + " is " + clause.rule());
    model.require(
        "rule",
        at + 1,
        clause.alternatives().stream().map(this::comparison).reduce(Rule::or).orElseThrow());
  }

  /** The two sides of an equality differ only where its number lies between two steps. */
  private Rule comparison(List<Clause.Inequality> sides) {
    Clause.Inequality first = sides.get(0);
    boolean isEquality = sides.size() == 2;
    if (isEquality && first.limit() != -sides.get(1).limit()) {
      return Term.of(1).atMost(0);
    }
    Term sum =
        sum(
            0,
            first.jobs().length - 1,
            at -> {
              long factor = first.factors()[at];
              return quantity(first.kinds()[at], first.jobs()[at], isEquality || factor < 0)
                  .times((double) factor);
            });
    double limit =
        Math.max(-scope.size(first), Math.min(scope.size(first), (double) first.limit()));
    return isEquality ? sum.equalTo(limit) : sum.atMost(limit);
  }

  private Term quantity(Quantity.Kind kind, int job, boolean gainsFromMore) {
    boolean isSlack =
        kind == Quantity.Kind.MAKESPAN || (kind == Quantity.Kind.COST && late.has(job + 1));
    if (gainsFromMore && isSlack && pinned.add(job)) {
      pin(job);
    }
    return switch (kind) {
      case START -> start(job);
      case END -> end(job);
      case DURATION -> duration(job);
      case COST -> cost(job, price -> (double) price);
      case MODE -> byMode(job, mode -> mode + 1);
      case MAKESPAN -> makespan;
    };
  }

  private void pin(int job) {
    if (job < 0) {
      model.require(
          "lastEnd",
          IntStream.range(0, network.count)
              .mapToObj(each -> makespan.atMost(end(each)))
              .reduce(Rule::or)
              .orElseThrow());
    } else {
      model.require(
          "onlyLate",
          job + 1,
          late.at(job + 1).atMost(0).or(late.at(job + 1).atMost(overrun(job))));
    }
  }

  private Term overrun(int job) {
    return end(job).minus((double) network.target[job]);
  }

  private Term spent(LongToDoubleFunction price) {
    return sum(0, network.count - 1, job -> cost(job, price));
  }

  private Term cost(int job, LongToDoubleFunction price) {
    Costs costs = network.costs;
    return byMode(job, mode -> price.applyAsDouble(costs.fixed[job][mode]))
        .plus(cut.orZero(job + 1).times(price.applyAsDouble(costs.perCut[job])))
        .plus(late.orZero(job + 1).times(price.applyAsDouble(costs.perLate[job])));
  }
}
