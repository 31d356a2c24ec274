package dev.taut.problem.project.model;

import dev.taut.check.Solution;
import dev.taut.engine.Fidelity;
import dev.taut.engine.milp.Family;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.model.Term;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import dev.taut.problem.project.runs.Solutions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The {@link Skeleton} with a cumulative constraint for each resource, for either CP engine. */
class CumulativeModel implements Fidelity {
  /** A job's run: start + duration = end. */
  record Span(Variable start, Variable duration, Variable end) {}

  /** The uses of the spans that run at any one tick add up to at most the capacity. */
  record Cumulative(long capacity, List<Span> spans, List<Variable> uses) {}

  final Skeleton skeleton;
  final LinearModel linear;
  final List<Cumulative> cumulatives = new ArrayList<>();

  private final Network network;
  private final Family named;
  private final Map<Variable, Term> meanings = new LinkedHashMap<>();

  /** How many units of the project's objective make one of the model's. */
  private final long scale;

  /** Builds the model, with prices rounded down until the objective stays within a limit. */
  CumulativeModel(ProjectInstance instance, double known, long mostObjective) {
    network = Network.of(instance);
    skeleton = new Skeleton(Scope.upTo(network, known));
    linear = skeleton.model;
    named = linear.family("named_k", "a term that a cumulative constraint needs as a variable");
    Map<Integer, Span> spans = new HashMap<>();
    int[][] users = Resources.users(network);
    for (int at = 0; at < users.length; at++) {
      int resource = at;
      if (users[at].length > 0) {
        cumulatives.add(
            new Cumulative(
                network.loads.capacity[at],
                Arrays.stream(users[at])
                    .mapToObj(job -> spans.computeIfAbsent(job, this::span))
                    .toList(),
                Arrays.stream(users[at]).mapToObj(job -> use(job, resource)).toList()));
      }
    }
    scale = network.minimisesCost ? 1 + dearest() / mostObjective : 1;
    linear.minimise(skeleton.objective(price -> (double) Math.floorDiv(price, scale)));
  }

  @Override
  public final double cutoff() {
    return skeleton.scope.cutoff();
  }

  @Override
  public final double bound(double modelBound) {
    return network.objective(scale * (long) Math.max(0, modelBound));
  }

  /** Returns the most that the model's objective is for a schedule that beats a finite one. */
  final long toBeat(double objective) {
    return Math.floorDiv(Scope.units(network, objective) - 1, scale);
  }

  final Optional<Values> hint(Solution solution) {
    Optional<Values> hint = skeleton.values(Placement.of(network, solution));
    hint.ifPresent(values -> meanings.forEach((name, term) -> values.set(name, values.of(term))));
    return hint;
  }

  final Optional<Solution> solution(ToLongFunction<Variable> values) {
    return Optional.of(Solutions.of(skeleton.placement(values)));
  }

  private long dearest() {
    long horizon = skeleton.scope.horizon();
    long unreached = network.horizon.ticks() - horizon;
    long total = network.costs.perTick * horizon;
    for (int job = 0; job < network.count; job++) {
      long late = Math.max(0, network.horizon.ticks() - network.target[job]);
      total += network.costs.most[job] - network.costs.perLate[job] * Math.min(late, unreached);
    }
    return total;
  }

  private Span span(int job) {
    return new Span(
        skeleton.start(job),
        name(skeleton.duration(job), network.leastDuration(job), network.mostDuration(job)),
        name(skeleton.end(job), skeleton.windows.firstEnd(job), skeleton.windows.lastEnd[job]));
  }

  private Variable use(int job, int resource) {
    LongSummaryStatistics uses =
        IntStream.range(0, skeleton.modes(job))
            .mapToLong(mode -> skeleton.use(job, mode, resource))
            .summaryStatistics();
    return name(
        skeleton.byMode(job, mode -> (double) skeleton.use(job, mode, resource)),
        uses.getMin(),
        uses.getMax());
  }

  private Variable name(Term term, long least, long most) {
    Variable name = named.add(meanings.size()).integer(least, most);
    linear.require("means", meanings.size(), name.equalTo(term));
    meanings.put(name, term);
    return name;
  }
}
