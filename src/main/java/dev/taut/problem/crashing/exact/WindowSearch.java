package dev.taut.problem.crashing.exact;

import dev.taut.check.ProofTree;
import dev.taut.check.Tolerance;
import dev.taut.problem.crashing.bound.Column;
import dev.taut.problem.crashing.bound.ColumnGeneration;
import dev.taut.problem.crashing.bound.ForestRelaxation;
import dev.taut.problem.crashing.bound.Mixture;
import dev.taut.problem.crashing.bound.Narrowing;
import dev.taut.problem.crashing.bound.PricedConstraint;
import dev.taut.problem.crashing.bound.SlotGrid;
import dev.taut.problem.crashing.bound.SlotPrices;
import dev.taut.problem.crashing.bound.Windows;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.plan.CostLattice;
import dev.taut.problem.crashing.plan.Leads;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.solver.Context;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Branch and price: each subproblem is bounded by slot prices, has its windows narrowed by them,
 * and is cut in two at the time of one event.
 */
final class WindowSearch {
  private static final int STANDING_RULES = 100;
  private static final int MOST_ROUNDS = 40;
  private static final int NEW_RULES = 2;
  private static final int HORIZON_MARGIN = 5;

  /** A split has stalled if it gains less than this share of what is still open. */
  private static final double STALL = 0.2;

  /** Pricing stops when it could close no more than this share of what would still be open. */
  private static final double PATIENCE = 0.2;

  /** A tenth of the gap at which a schedule counts as optimal. */
  private static final double TOLERANCE = Tolerance.EPSILON / 10;

  private static final int NODES_PER_SCHEDULE = 16;

  /**
   * So many subproblems' prices are rechecked in a blink, and so many fill some tens of megabytes.
   */
  private static final int CHEAP_TRACES = 20;

  private static final int MOST_TRACES = 25_000;

  /**
   * An unfinished tree is certified when this share of its time is left, since that takes a while.
   */
  private static final double LAST_SHARE = 0.2;

  private final SlotGrid grid;
  private final Context context;
  private final ForestRelaxation relaxation;
  private final Narrowing narrowing;
  private final Branching branching;
  private final Frontier frontier;
  private final Leads leads;
  private final CostLattice lattice;
  private final int standing;
  private double cutoff;
  private long nodes;
  private final Trace trace;
  private int tracesLeft;

  WindowSearch(SlotGrid grid, Windows windows, Context context) {
    this.grid = grid;
    this.context = context;
    relaxation = new ForestRelaxation(grid, windows);
    narrowing = new Narrowing(relaxation);
    branching = new Branching(windows.events(), !grid.hasManyJobs());
    frontier = new Frontier(grid.project().jobs());
    List<PricedConstraint> rules = PricedConstraint.standing(relaxation, STANDING_RULES);
    standing = rules.size();
    leads = Leads.of(context);
    lattice = new CostLattice(grid.project());
    cutoff = grid.impossibleCost();
    trace = new Trace(new SlotPrices(grid).evidence());
    tracesLeft = context.wantsProof() ? MOST_TRACES : CHEAP_TRACES;
    frontier.add(
        new Subproblem(
            windows.copy(),
            grid.baseCost(),
            new Heritage(rules),
            Branching.Split.NONE,
            false,
            trace));
  }

  /** Why a search ended. */
  enum Ending {
    STOPPED,
    EXHAUSTED,
    INFEASIBLE
  }

  Ending run() {
    double certifyAt = context.wantsProof() ? LAST_SHARE * context.secondsLeft() : -1;
    while (!frontier.isEmpty() && context.nextIteration()) {
      cutAt(context.bestObjective());
      Subproblem next = frontier.remove();
      if (next.bound() < cutoff && next.windows().propagate()) {
        expand(next);
      }
      if (frontier.isEmpty()
          ? tracesLeft > 0 || context.wantsProof()
          : context.secondsLeft() < certifyAt) {
        certifyAt = -1;
        trace
            .evidence(Activities.of(grid.project().instance()))
            .ifPresent(tree -> context.certify(ProofTree.KIND, tree));
      }
      double bound = Math.min(cutoff, frontier.bound());
      if (bound < grid.impossibleCost() && lattice.roundUp(bound) > context.bestBound()) {
        context.claimBound(lattice.roundUp(bound));
      }
    }
    if (!frontier.isEmpty()) {
      return Ending.STOPPED;
    }
    return cutoff == grid.impossibleCost() ? Ending.INFEASIBLE : Ending.EXHAUSTED;
  }

  private void expand(Subproblem node) {
    ColumnGeneration search = node.heritage().resume(relaxation, node.windows(), cutoff);
    price(search, node.bound());
    branching.learn(node.split(), node.later(), Math.min(cutoff, search.reach()));
    for (int added = 0;
        added < (grid.hasManyJobs() ? 2 * NEW_RULES : NEW_RULES)
            && isStalled(search, node)
            && search.addBrokenRules();
        added++) {
      if (!isPriced(search, node.bound())) {
        price(search, node.bound());
      }
    }
    Trace own = tracesLeft-- > 0 ? node.trace() : null;
    if (own != null) {
      own.own = search.slotPrices().evidence();
      own.best = search.bound() >= node.bound() ? own.own : own.best;
    }
    if (search.bound() >= cutoff) {
      return;
    }
    Mixture mixture = search.mixture();
    int levelFrom = search.slotPrices().levelFrom();
    leads.post(grid.lead(mixture::mean, levelFrom));
    if (nodes++ % NODES_PER_SCHEDULE == 0) {
      offer(mixture::mean);
    }
    Windows windows = narrowing.narrow(node.windows(), search.slotPrices(), cutoff);
    if (own != null) {
      own.narrowed = windows.copy();
    }
    if (!windows.propagate()) {
      return;
    }
    Heritage heritage = new Heritage(search, standing);
    double bound = Math.max(node.bound(), search.bound());
    branching
        .choose(
            windows,
            mixture,
            levelFrom + HORIZON_MARGIN,
            search.reach(),
            (split, later) -> probe(split.side(windows, later), heritage, bound))
        .ifPresentOrElse(
            split -> {
              if (own != null) {
                own.split = split;
                own.sides = List.of(new Trace(own.best), new Trace(own.best));
              }
              for (boolean later : new boolean[] {true, false}) {
                frontier.add(
                    new Subproblem(
                        split.side(windows, later),
                        bound,
                        heritage,
                        split,
                        later,
                        own == null ? null : own.sides.get(later ? 1 : 0)));
              }
            },
            () ->
                weigh(
                    new Column(
                        grid, IntStream.range(0, windows.events()).map(windows::first).toArray())));
  }

  private double probe(Windows windows, Heritage heritage, double known) {
    if (!context.proceed() || !windows.propagate()) {
      return cutoff;
    }
    ColumnGeneration search = heritage.resume(relaxation, windows, cutoff);
    price(search, known);
    return Math.min(cutoff, search.reach());
  }

  private void price(ColumnGeneration search, double known) {
    int rounds = 0;
    do {
      weigh(search.step());
    } while (++rounds < MOST_ROUNDS && !isPriced(search, known) && context.proceed());
  }

  private boolean isPriced(ColumnGeneration search, double known) {
    return search.bound() >= cutoff
        || search.reach() - Math.max(known, search.bound()) < PATIENCE * (cutoff - search.reach());
  }

  /** More rules make every round dearer, so they come only where splitting no longer helps. */
  private boolean isStalled(ColumnGeneration search, Subproblem node) {
    return search.bound() < cutoff
        && search.reach() < cutoff
        && (search.reach() - node.split().value() < STALL * (cutoff - search.reach())
            || search.mixture().columns().size() == 1);
  }

  /** A schedule on the grid ends the search for dearer ones, even where the grid is too coarse. */
  private void weigh(Column column) {
    if (column.isFeasible() && column.cost() < cutoff) {
      offer(event -> column.times()[event]);
      cutAt(column.cost());
    }
  }

  private void offer(IntToDoubleFunction times) {
    OrderTiming.of(grid.plan(times), context::proceed)
        .ifPresent(timing -> timing.plan().offer(context));
    cutAt(context.bestObjective());
  }

  private void cutAt(double cost) {
    if (Double.isFinite(cost)) {
      cutoff =
          Math.min(cutoff, Math.min(lattice.below(cost), cost - TOLERANCE * Math.max(1, cost)));
    }
  }
}
