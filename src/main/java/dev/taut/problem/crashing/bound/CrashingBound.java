package dev.taut.problem.crashing.bound;

import dev.taut.core.Context;
import dev.taut.core.Proof;
import dev.taut.core.Solver;
import dev.taut.document.Node;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.plan.Dispatch;
import dev.taut.problem.crashing.plan.Plan;
import dev.taut.problem.crashing.plan.Project;
import dev.taut.problem.crashing.plan.Timing;
import java.util.Optional;

/** Certifies ever stronger bounds: the deadline's limit, the work, the flow, then slot prices. */
public final class CrashingBound implements Solver<CrashingInstance> {
  /** Rounds for the standing rules, which need about twenty on a tree. */
  private static final int FIRST_ROUNDS = 80;

  private static final int MOST_ROUNDS = 400;

  /** Jobs times slots times rounds, beyond which further rules are not worth their time. */
  private static final double EFFORT_ON_TREES = 1e6;

  private static final double EFFORT_ON_GRAPHS = 4e7;

  /**
   * Jobs times slots times rounds between two certificates, each of which costs a round to check.
   */
  private static final double EFFORT_PER_CERTIFICATE = 3e7;

  private static final double QUICK_CELLS = 2e6;

  @Override
  public String name() {
    return "bound";
  }

  @Override
  public String description() {
    return "prices on links and on machine time; with no machine limit, the optimum";
  }

  @Override
  public void solve(CrashingInstance instance, Context context) {
    Project project = Project.of(instance);
    Margins margins = new Margins(project);
    if (new ShortestDeadline(project, margins).isMissed()) {
      context.certify(ShortestDeadline.KIND, Node.object().build());
      return;
    }
    FlowPricing flows = new FlowPricing(project, margins);
    FlowPrices prices = flows.ignoringLinks();
    context.certify(FlowPrices.KIND, prices.evidence());
    Optional<FlowPricing.Point> free = flows.at(0, context::proceed);
    if (free.isEmpty()) {
      return;
    }
    context.certify(FlowPrices.KIND, free.get().prices().evidence());
    free.get().plan().offer(context);
    if (project.isUnlimited() || !context.proceed()) {
      return;
    }
    Project fanning = project.fanningOut();
    Optional<Grid> grid = RootPricing.grid(fanning, new Margins(fanning), SlotPrices.MOST_CELLS);
    boolean tree = new Forest(fanning).looseLinks().length == 0;
    if (!tree || grid.filter(Grid::isExact).isEmpty()) {
      prices = flows.climb(free.get(), context::proceed);
      context.certify(FlowPrices.KIND, prices.evidence());
    }
    Optional<Windows> windows = grid.flatMap(Grid::windows);
    if (windows.isPresent() && context.proceed()) {
      RootPricing pricing =
          new RootPricing(grid.get(), windows.get(), prices, context.bestObjective());
      priceSlots(
          pricing,
          (double) project.jobs() * grid.get().slots(),
          tree ? EFFORT_ON_TREES : EFFORT_ON_GRAPHS,
          context);
    }
  }

  private static void priceSlots(
      RootPricing pricing, double cells, double effort, Context context) {
    PriceSearch search = pricing.search();
    double rounds = Math.max(FIRST_ROUNDS, Math.min(MOST_ROUNDS, effort / cells));
    double uncertified = 0;
    for (int round = 1; ; round++) {
      search.step();
      uncertified += cells;
      boolean settled = pricing.isSettled();
      boolean last =
          round >= rounds
              || pricing.isDecided()
              || !context.proceed()
              || (settled && (round * cells > effort || !search.addBrokenRules()));
      // Once told to stop, there is no time to check a large table.
      boolean due = uncertified > EFFORT_PER_CERTIFICATE || last;
      if (due
          && (cells < QUICK_CELLS || context.proceed())
          && search.bound() > context.certificate().map(Proof::bound).orElse(0.0)) {
        uncertified = 0;
        context.certify(SlotPrices.KIND, search.slotPrices().evidence());
      }
      if (last) {
        break;
      }
    }
    if (context.proceed()) {
      Plan guided = pricing.plan();
      Timing.of(Dispatch.byLevel(guided.project(), guided.durations()), context::proceed)
          .ifPresent(timing -> timing.plan().offer(context));
    }
  }
}
