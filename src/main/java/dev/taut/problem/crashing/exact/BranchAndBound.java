package dev.taut.problem.crashing.exact;

import dev.taut.document.Node;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.bound.SlotGrid;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Margins;
import dev.taut.problem.crashing.check.Postponement;
import dev.taut.problem.crashing.check.ShortestDeadline;
import dev.taut.problem.crashing.check.SlotBound;
import dev.taut.problem.crashing.exact.WindowSearch.Ending;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.Optional;

/** Our exact solver. Where there are very many ticks, it works through ever finer grids. */
public final class BranchAndBound implements Solver<CrashingInstance> {
  private static final int MOST_JOBS = 2_000;

  /** Jobs times slots. */
  private static final int MOST_CELLS = 2_000_000;

  // Each job loses up to a slot on a coarse grid, so more jobs need more slots.
  private static final int FEWEST_SLOTS = 500;
  private static final int SLOTS_PER_JOB = 40;
  private static final int REFINEMENT = 4;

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
    return jobs <= 30 ? 2 : 1;
  }

  @Override
  public void solve(CrashingInstance instance, Context context) {
    Activities project = Activities.of(instance).fanningOut();
    Margins margins = new Margins(project);
    if (new ShortestDeadline(project, margins).isMissed()) {
      context.certify(ShortestDeadline.KIND, Node.object().build());
      return;
    }
    int finest = Math.min(SlotBound.MOST_SLOTS, MOST_CELLS / project.jobs());
    int slots = Math.min(finest, Math.max(FEWEST_SLOTS, SLOTS_PER_JOB * project.jobs()));
    while (true) {
      int soon = Math.min(finest, REFINEMENT * slots);
      SlotGrid grid =
          new SlotGrid(project, margins, SlotGrid.isExact(project, soon) ? soon : slots);
      Ending ending =
          grid.windows()
              .map(windows -> new WindowSearch(grid, windows, context).run())
              .orElse(Ending.INFEASIBLE);
      if (ending == Ending.INFEASIBLE) {
        context.claimInfeasible(Postponement.afterSearch(project, name()));
      }
      if (ending != Ending.EXHAUSTED || grid.isExact()) {
        return;
      }
      if (slots == finest) {
        context.remark(
            "the times need a finer grid than its "
                + finest
                + " slots; round them to fewer digits");
        return;
      }
      slots = soon;
    }
  }
}
