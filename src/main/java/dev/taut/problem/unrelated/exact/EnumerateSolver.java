package dev.taut.problem.unrelated.exact;

import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.FixedCounts;
import dev.taut.problem.unrelated.assignment.Opening;
import dev.taut.problem.unrelated.assignment.Workbench;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/** Yang's exact method, with an assignment for the convex resource too. An iteration is one way. */
public final class EnumerateSolver implements Solver<UnrelatedInstance> {
  /** A way takes at least jobs² steps, and a day has about this many. */
  private static final double STEPS_IN_REACH = 1e13;

  private static final double STEPS_IN_A_BLINK = 1e5;

  @Override
  public String name() {
    return "enumerate";
  }

  @Override
  public String description() {
    return "an assignment for every way to share out the job counts";
  }

  /** Beyond the smallest instances, branch and bound proves sooner. */
  @Override
  public double share(UnrelatedInstance instance) {
    return steps(instance.machines(), instance.jobCount()) <= STEPS_IN_A_BLINK ? 1 : 0;
  }

  @Override
  public void solve(UnrelatedInstance instance, Context context) {
    Workbench.use(instance, context, EnumerateSolver::enumerate);
  }

  private static void enumerate(Workbench bench) {
    int machines = bench.costs().machines();
    int jobs = bench.costs().jobs();
    String ways =
        "the " + inWords(Shares.ways(machines, jobs)) + " ways to share out the job counts";
    if (steps(machines, jobs) > STEPS_IN_REACH) {
      bench
          .context()
          .warn(
              "enumerate: "
                  + ways
                  + " are out of reach, so it keeps its best; bnb needs far fewer");
    }
    // Left now, since a stop may come at any point.
    bench.context().remark(ways + " were out of reach within the limit; it kept its best");
    Opening opening = Opening.of(bench);
    FixedCounts fixed = new FixedCounts(bench);
    fixed.restart(opening.counts(), opening.prices());
    DoubleSummaryStatistics bounds = new DoubleSummaryStatistics();
    boolean sawAll =
        Shares.visit(
            opening.counts(),
            counts -> {
              boolean allowed = bench.context().nextIteration();
              if (allowed) {
                bounds.accept(fixed.settle(counts));
              }
              return allowed;
            });
    if (sawAll) {
      bench.context().remark("it tried all " + ways);
      bench.claim(bounds.getMin());
    }
  }

  private static double steps(int machines, int jobs) {
    return Shares.ways(machines, jobs) * jobs * jobs;
  }

  private static String inWords(double ways) {
    if (Double.isInfinite(ways)) {
      return "more than 1e300";
    }
    return String.format(Locale.ROOT, ways < 1e9 ? "%,.0f" : "%.1e", ways);
  }
}
