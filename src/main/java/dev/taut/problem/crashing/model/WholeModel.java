package dev.taut.problem.crashing.model;

import dev.taut.api.Schedule;
import dev.taut.engine.Fidelity;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.bound.SlotGrid;
import dev.taut.problem.crashing.bound.Windows;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Margins;
import dev.taut.problem.crashing.check.Postponement;
import dev.taut.problem.crashing.plan.CostLattice;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What the two constraint models share: times on a grid, and whole weights for the slots saved.
 * Both roundings are relaxations, and a solution's order is timed afresh by the flow.
 */
abstract class WholeModel implements Fidelity {
  /** Far more than the share of a cost that turning it into weights and back can lose. */
  private static final double ROUNDING = 1e-12;

  final Activities project;
  final SlotGrid grid;
  final Windows windows;
  final long[] weights;
  private final double weightUnit;
  private final double known;
  private final CostLattice lattice;

  /** Takes the most slots and the largest objective that the engine can hold. */
  WholeModel(CrashingInstance instance, int mostSlots, double largestObjective, double known) {
    this.known = known;
    project = Activities.of(instance).fanningOut();
    lattice = new CostLattice(project);
    grid = new SlotGrid(project, new Margins(project), mostSlots);
    // Where the windows are empty, the engine finds that out from the links and machines.
    windows = grid.windows().orElseGet(() -> new Windows(grid));
    double[] prices = IntStream.range(0, project.jobs()).mapToDouble(grid::price).toArray();
    double dearest =
        IntStream.range(0, project.jobs()).mapToDouble(job -> prices[job] * range(job)).sum();
    // Decimal prices are whole multiples of one amount, which keeps the objective small and exact.
    double common = project.costStep().doubleValue() * grid.width();
    boolean exact = common > 0 && dearest / common <= largestObjective;
    weightUnit =
        exact ? common : Math.max(dearest, Double.MIN_NORMAL * largestObjective) / largestObjective;
    weights =
        Arrays.stream(prices)
            .mapToLong(
                price -> exact ? Math.round(price / weightUnit) : (long) (price / weightUnit))
            .toArray();
  }

  /** Returns how many slots the job can save. */
  final int range(int job) {
    return grid.longest(job) - grid.shortest(job);
  }

  /** Returns the highest objective worth a look, which the best known schedule does not exceed. */
  final long highestObjective() {
    long dearest =
        IntStream.range(0, weights.length).mapToLong(job -> weights[job] * range(job)).sum();
    return (long)
        Math.max(
            0,
            Math.min(
                (double) dearest,
                Math.ceil((known - grid.baseCost()) / weightUnit * (1 + CostLattice.NOISE))));
  }

  /** Returns the best schedule with the order of a solution, given each event's slot. */
  final Optional<Schedule> schedule(IntToDoubleFunction times) {
    return Optional.of(OrderTiming.polish(grid.plan(times)))
        .filter(ListSchedule::meetsDeadline)
        .flatMap(ListSchedule::written);
  }

  @Override
  public final double cutoff() {
    return known;
  }

  @Override
  public final void reportNoSolution(Context context, String engine) {
    if (Double.isFinite(known)) {
      context.claimBound(known);
    } else {
      context.claimInfeasible(Postponement.afterSearch(project, engine));
    }
  }

  @Override
  public final double bound(double modelBound) {
    double saved = modelBound * weightUnit;
    return lattice.roundUp(
        grid.baseCost() + saved - ROUNDING * (Math.abs(grid.baseCost()) + Math.abs(saved)));
  }
}
