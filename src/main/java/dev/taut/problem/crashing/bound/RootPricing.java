package dev.taut.problem.crashing.bound;

import dev.taut.check.Tolerance;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Forest;
import dev.taut.problem.crashing.check.Margins;
import dev.taut.problem.crashing.check.SlotBound;
import dev.taut.problem.crashing.plan.ListSchedule;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Prices for the whole problem on one grid. */
public final class RootPricing {
  private static final int STANDING_RULES = 1_000;
  private static final double CONVERGED = Tolerance.EPSILON / 10;
  private static final int ROUGH_SLOTS = 400;
  private static final int GUIDE_SLOTS_PER_JOB = 12;
  private static final int ROUGH_ROUNDS = 30;
  private static final double ROUGHLY_CONVERGED = 1e-4;

  private final SlotGrid grid;
  private final ColumnGeneration search;
  private final double cutoff;

  /**
   * Starts from some rules with their prices per slot, given the cost of the best known schedule.
   */
  private RootPricing(
      ForestRelaxation relaxation,
      Windows windows,
      Map<PricedConstraint, Double> start,
      double known) {
    grid = relaxation.grid();
    List<PricedConstraint> rules =
        Stream.concat(
                PricedConstraint.standing(relaxation, STANDING_RULES).stream(),
                start.keySet().stream())
            .distinct()
            .toList();
    double[] prices = rules.stream().mapToDouble(rule -> start.getOrDefault(rule, 0.0)).toArray();
    cutoff = Math.min(known, grid.impossibleCost());
    search = new ColumnGeneration(relaxation, windows, rules, prices, List.of(), cutoff);
  }

  /** Starts from the prices of a flow, unless the grid's windows are empty. */
  static Optional<RootPricing> of(SlotGrid grid, FlowPrices flow, double known) {
    return grid.windows()
        .map(
            windows -> {
              ForestRelaxation relaxation = new ForestRelaxation(grid, windows);
              double[] links = flow.links;
              int[] priced =
                  Arrays.stream(relaxation.forest().looseLinks())
                      .filter(link -> links.length > 0 && links[link] > 0)
                      .toArray();
              double total = Arrays.stream(priced).mapToDouble(link -> links[link]).sum();
              double[] shares =
                  Arrays.stream(priced).mapToDouble(link -> links[link] / total).toArray();
              Map<PricedConstraint, Double> start = new LinkedHashMap<>();
              int paidFrom =
                  relaxation.forest().looseLinks().length == 0
                      ? grid.filledAt(grid.project().shortest())
                      : 0;
              start.put(
                  new PricedConstraint.Capacity(paidFrom, grid.slots()),
                  flow.machineTime * grid.width());
              // The flow's links enter as one rule, which keeps the master small.
              start.put(
                  new PricedConstraint.Order(grid.project().graph(), priced, shares),
                  total * grid.width());
              return new RootPricing(relaxation, windows, start, known);
            });
  }

  /**
   * Quickly finds nearly the best prices, on a grid that proves nothing. None if it is too coarse.
   */
  static Optional<RootPricing> rough(
      Activities project,
      Margins margins,
      int slotsPerJob,
      FlowPrices flow,
      double known,
      BooleanSupplier proceed) {
    if (!isFineEnough(project, ROUGH_SLOTS)
        || project.jobs() > SlotBound.MOST_CELLS / ROUGH_SLOTS) {
      return Optional.empty();
    }
    int slots =
        (int) Math.min(ROUGH_SLOTS, 1 + slotsPerJob * project.deadline() / typical(project));
    Optional<RootPricing> rough = of(SlotGrid.estimate(project, margins, slots), flow, known);
    rough.ifPresent(
        pricing -> {
          int rounds = 0;
          do {
            pricing.search.step();
          } while (++rounds < ROUGH_ROUNDS
              && !pricing.isSettled(ROUGHLY_CONVERGED)
              && proceed.getAsBoolean());
        });
    return rough;
  }

  /** Returns the finest grid that a certificate may have, unless even that is too coarse to use. */
  static Optional<SlotGrid> finest(Activities project, Margins margins) {
    int slots = Math.min(SlotBound.MOST_SLOTS, SlotBound.MOST_CELLS / project.jobs());
    return isFineEnough(project, slots)
        ? Optional.of(new SlotGrid(project, margins, slots))
        : Optional.empty();
  }

  /** Returns what a tick of machine time is worth, if the links are ignored. */
  public static double machinePrice(Activities project) {
    return new FlowPricing(project, new Margins(project)).ignoringLinks().machineTime;
  }

  /** Returns the durations of a quick relaxation, which are close to those of good schedules. */
  public static Optional<double[]> guide(
      Activities project, double known, BooleanSupplier proceed) {
    if (!isFineEnough(project, ROUGH_SLOTS)) {
      return Optional.empty();
    }
    Margins margins = new Margins(project);
    FlowPricing flows = new FlowPricing(project, margins);
    FlowPrices start =
        new Forest(project).looseLinks().length == 0
            ? flows.ignoringLinks()
            : flows
                .at(0, proceed)
                .map(free -> flows.climb(free, proceed))
                .orElseGet(flows::ignoringLinks);
    return rough(project, margins, GUIDE_SLOTS_PER_JOB, start, known, proceed)
        .map(pricing -> pricing.plan().durations());
  }

  /** Goes on from these prices on a finer grid, unless its windows are empty. */
  Optional<RootPricing> refine(SlotGrid finer, double known) {
    double stretch = grid.width() / finer.width();
    Map<PricedConstraint, Double> start = new LinkedHashMap<>();
    for (int at = 0; at < search.rules().size(); at++) {
      PricedConstraint rule = search.rules().get(at);
      if (search.price(at) > 0) {
        start.merge(
            rule instanceof PricedConstraint.Capacity old ? old.stretched(stretch) : rule,
            search.price(at) / stretch,
            Double::sum);
      }
    }
    return finer
        .windows()
        .map(
            windows ->
                new RootPricing(new ForestRelaxation(finer, windows), windows, start, known));
  }

  ColumnGeneration search() {
    return search;
  }

  /** Returns whether the bound has reached the best schedule, or shown that there is none. */
  boolean isDecided() {
    boolean known = cutoff < grid.impossibleCost();
    return search.bound()
        >= (known ? cutoff - CONVERGED * Math.max(1, cutoff) : cutoff * (1 + CONVERGED));
  }

  /** Returns whether the present rules have no more to give. */
  boolean isSettled() {
    return isSettled(CONVERGED);
  }

  /** Returns the relaxation's mean solution as a plan. */
  ListSchedule plan() {
    return grid.plan(search.mixture()::mean);
  }

  private boolean isSettled(double share) {
    return isDecided()
        || search.reach() - search.bound() <= share * Math.max(search.reach(), cutoff / 100);
  }

  private static boolean isFineEnough(Activities project, int slots) {
    return slots > 0
        && (SlotGrid.isExact(project, slots) || project.deadline() / slots <= typical(project) / 4);
  }

  static double typical(Activities project) {
    return Math.max(Double.MIN_NORMAL, Arrays.stream(project.longest()).average().orElseThrow());
  }
}
