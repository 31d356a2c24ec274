package dev.taut.problem.crashing.exact;

import dev.taut.core.Context;
import dev.taut.core.Solver;
import dev.taut.document.Node;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.bound.Grid;
import dev.taut.problem.crashing.bound.Margins;
import dev.taut.problem.crashing.bound.ShortestDeadline;
import dev.taut.problem.crashing.bound.SlotPrices;
import dev.taut.problem.crashing.plan.Project;
import java.util.Optional;

/** Our exact solver. On a grid coarser than the ticks it still proves bounds, but rarely optima. */
public final class BranchAndBound implements Solver<CrashingInstance> {
  private static final int MOST_JOBS = 2_000;

  /**
   * Jobs times slots: a grid of ticks is taken up to the first size, and a coarser one has the
   * second.
   */
  private static final int MOST_CELLS = 2_000_000;

  private static final int COARSE_CELLS = 100_000;

  @Override
  public String name() {
    return "bnb";
  }

  @Override
  public String description() {
    return "branch and bound on the jobs' time windows, with the slot prices as its bound";
  }

  @Override
  public Optional<String> obstacle(CrashingInstance instance) {
    return instance.jobCount() > MOST_JOBS
        ? Optional.of("it takes at most " + MOST_JOBS + " jobs")
        : Optional.empty();
  }

  @Override
  public double share(CrashingInstance instance) {
    int jobs = instance.jobCount();
    if (jobs > 400 || instance.machines().orElse(jobs) >= jobs) {
      return 0;
    }
    return jobs <= 40 ? 2 : jobs <= 160 ? 1 : 0.5;
  }

  @Override
  public void solve(CrashingInstance instance, Context context) {
    Project project = Project.of(instance).fanningOut();
    Margins margins = new Margins(project);
    if (new ShortestDeadline(project, margins).isMissed()) {
      context.certify(ShortestDeadline.KIND, Node.object().build());
      return;
    }
    int finest = Math.min(SlotPrices.MOST_SLOTS, MOST_CELLS / project.jobs());
    Grid grid =
        new Grid(
            project,
            margins,
            Grid.isExact(project, finest)
                ? finest
                : Math.min(2_000, Math.max(500, COARSE_CELLS / project.jobs())));
    if (grid.windows()
        .map(windows -> new WindowSearch(grid, windows, context).run())
        .orElse(true)) {
      context.claimInfeasible(
          "the search of bnb ruled out every schedule. " + SlotPrices.later(project));
    }
  }
}
