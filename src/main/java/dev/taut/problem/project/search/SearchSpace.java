package dev.taut.problem.project.search;

import dev.taut.model.Quantity;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.check.Clause;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Network.Arc;
import dev.taut.solver.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A project as the searches see it, shared by all of them. Rules that are dates or least lags have
 * joined the jobs' own dates and links, where they cost a decoder nothing.
 */
final class SearchSpace {
  final Network network;
  final int count;
  final long[] release;

  /** Never after the horizon. */
  final long[] due;

  final Precedences precedences;
  final PackedUses uses;

  /** The rules that remain. */
  final RuleSums rules;

  /** The jobs that have a choice of mode or duration. */
  final int[] flexible;

  /** Whether the objective depends on when single jobs end. */
  final boolean paysForLateness;

  /** Whether the objective depends on how far jobs are shortened. */
  final boolean paysForCuts;

  /**
   * How many jobs have an order to decide: all, or 1 where nothing makes them wait for each other.
   */
  final int contested;

  SearchSpace(Network network) {
    this.network = network;
    count = network.count;
    release = network.release.clone();
    due = Arrays.stream(network.due).map(date -> Math.min(date, network.horizon.ticks())).toArray();
    List<Arc> wishes = new ArrayList<>();
    List<Clause> others = new ArrayList<>();
    for (Clause rule : network.rules) {
      if (rule.alternatives().size() == 1) {
        for (Clause.Inequality side : rule.alternatives().get(0)) {
          distance(side).filter(this::holdsBack).ifPresent(wishes::add);
        }
      }
      if (rule.alternatives().size() > 1
          || rule.alternatives().get(0).stream().filter(side -> !addDate(side)).count() > 0) {
        others.add(rule);
      }
    }
    precedences = new Precedences(network, wishes);
    others.removeIf(this::isPrecedence);
    rules = new RuleSums(network, others);
    uses = new PackedUses(network.loads);
    flexible =
        IntStream.range(0, count)
            .filter(job -> network.longest[job].length > 1 || canShorten(job))
            .toArray();
    paysForLateness =
        network.minimisesCost && Arrays.stream(network.costs.perLate).anyMatch(price -> price > 0);
    paysForCuts = network.minimisesCost && Arrays.stream(flexible).anyMatch(this::canShorten);
    contested = uses.scarce.length > 0 || rules.count() > 0 ? count : 1;
  }

  static SearchSpace of(ProjectInstance instance, Context context) {
    return context.shared(SearchSpace.class, () -> new SearchSpace(Network.of(instance)));
  }

  boolean canShorten(int job) {
    return network.shortest[job][0] < network.longest[job][0];
  }

  /** Returns the arc that says the same, if the inequality is a distance between two events. */
  static Optional<Arc> distance(Clause.Inequality side) {
    if (side.jobs().length != 2
        || !isEvent(side.kinds()[0])
        || !isEvent(side.kinds()[1])
        || side.factors()[0] + side.factors()[1] != 0) {
      return Optional.empty();
    }
    int from = side.factors()[0] > 0 ? 0 : 1;
    return Optional.of(
        new Arc(
            side.jobs()[from],
            side.kinds()[from] == Quantity.Kind.END,
            side.jobs()[1 - from],
            side.kinds()[1 - from] == Quantity.Kind.END,
            -side.limit()));
  }

  static boolean isEvent(Quantity.Kind kind) {
    return kind == Quantity.Kind.START || kind == Quantity.Kind.END;
  }

  /** Whether the arc's second job can start no sooner than its first, unlike a greatest lag's. */
  private boolean holdsBack(Arc arc) {
    long first = arc.fromEnd() ? network.mostDuration(arc.from()) : 0;
    long second = arc.toEnd() ? network.leastDuration(arc.to()) : 0;
    return arc.from() != arc.to()
        && first + arc.lag() >= second
        && Math.abs(arc.lag()) <= network.horizon.ticks();
  }

  private boolean isPrecedence(Clause rule) {
    return rule.alternatives().size() == 1
        && rule.alternatives().get(0).stream()
            .allMatch(side -> distance(side).filter(precedences::keeps).isPresent());
  }

  /** Returns whether the inequality is a date, which is then added. */
  private boolean addDate(Clause.Inequality side) {
    if (side.jobs().length != 1) {
      return false;
    }
    int job = side.jobs()[0];
    Quantity.Kind kind = side.kinds()[0];
    boolean latest = side.factors()[0] > 0;
    if (kind == Quantity.Kind.MAKESPAN && latest) {
      Arrays.setAll(due, each -> Math.min(due[each], side.limit()));
      return true;
    }
    // A latest start or an earliest end is a date on the other event, if the duration is fixed.
    boolean isIndirect = latest != (kind == Quantity.Kind.END);
    if (!isEvent(kind) || (isIndirect && network.leastDuration(job) < network.mostDuration(job))) {
      return false;
    }
    long limit = side.limit() + (isIndirect ? network.mostDuration(job) : 0);
    if (latest) {
      due[job] = Math.min(due[job], limit);
    } else {
      release[job] = Math.max(release[job], Math.min(-limit, network.horizon.ticks() + 1));
    }
    return true;
  }
}
