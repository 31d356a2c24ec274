package dev.taut.problem.crashing.bound;

import dev.taut.problem.crashing.plan.Plan;
import dev.taut.problem.crashing.plan.Project;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Prices for the whole problem on one grid, started from the prices of a flow. */
public final class RootPricing {
  private static final int STANDING_RULES = 1_000;

  private static final double CONVERGED = 1e-7;

  private final Grid grid;
  private final PriceSearch search;
  private final double cutoff;

  RootPricing(Grid grid, Windows windows, FlowPrices flow, double known) {
    this.grid = grid;
    Relaxation relaxation = new Relaxation(grid, windows);
    List<Rule> rules = Rule.standing(relaxation, STANDING_RULES);
    double[] prices = new double[rules.size() + 1];
    prices[0] = flow.machineTime() * grid.width();
    int[] priced =
        Arrays.stream(relaxation.forest().looseLinks())
            .filter(link -> flow.links().length > 0 && flow.links()[link] > 0)
            .toArray();
    // The flow's links enter as one rule, which keeps the master small.
    double total = Arrays.stream(priced).mapToDouble(link -> flow.links()[link]).sum();
    prices[rules.size()] = total * grid.width();
    rules.add(
        new Rule.Order(
            grid.project().graph(),
            priced,
            Arrays.stream(priced).mapToDouble(link -> flow.links()[link] / total).toArray()));
    cutoff = Math.min(known, grid.impossibleCost());
    search = new PriceSearch(relaxation, windows, rules, prices, List.of(), cutoff);
  }

  /**
   * Returns the finest grid with at most so many jobs times slots, unless it is too coarse to use.
   */
  public static Optional<Grid> grid(Project project, Margins margins, int cells) {
    int slots = Math.min(SlotPrices.MOST_SLOTS, cells / project.jobs());
    double typical = Arrays.stream(project.longest()).average().orElseThrow();
    boolean useful =
        slots > 0 && (Grid.isExact(project, slots) || project.deadline() / slots <= typical / 4);
    return useful ? Optional.of(new Grid(project, margins, slots)) : Optional.empty();
  }

  /** Returns the durations of a quick relaxation, which are close to those of good schedules. */
  public static Optional<double[]> guide(Project project, double known, BooleanSupplier proceed) {
    Margins margins = new Margins(project);
    FlowPricing flows = new FlowPricing(project, margins);
    return grid(project, margins, Math.max(100_000, 400 * project.jobs()))
        .flatMap(
            grid ->
                grid.windows()
                    .map(
                        windows -> {
                          FlowPrices start =
                              new Forest(project).looseLinks().length == 0
                                  ? flows.ignoringLinks()
                                  : flows
                                      .at(0, proceed)
                                      .map(free -> flows.climb(free, proceed))
                                      .orElseGet(flows::ignoringLinks);
                          RootPricing pricing = new RootPricing(grid, windows, start, known);
                          int rounds = 0;
                          do {
                            pricing.search.step();
                          } while (++rounds < 30
                              && !pricing.isSettled(1e-3)
                              && proceed.getAsBoolean());
                          return pricing.plan().durations();
                        }));
  }

  PriceSearch search() {
    return search;
  }

  /** Returns whether the bound has reached the best schedule, or shown that there is none. */
  boolean isDecided() {
    return search.bound()
        >= cutoff
            - (cutoff < grid.impossibleCost()
                ? CONVERGED * Math.max(1, cutoff)
                : -CONVERGED * cutoff);
  }

  boolean isSettled() {
    return isSettled(CONVERGED);
  }

  Plan plan() {
    return grid.plan(search.mixture()::mean);
  }

  private boolean isSettled(double share) {
    return isDecided()
        || search.reach() - search.bound() <= share * Math.max(search.reach(), cutoff / 100);
  }
}
