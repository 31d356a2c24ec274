package dev.taut.problem.unrelated.bound;

import dev.taut.core.Context;
import dev.taut.core.Proof;
import dev.taut.core.Solver;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.Workbench;

/** Certifies the weight bound at once, and then ever better prices. */
public final class BoundSolver implements Solver<UnrelatedInstance> {
  /** A certificate is rechecked in full, so it must close this share of the gap to be worth it. */
  private static final double WORTHWHILE = 0.15;

  @Override
  public String name() {
    return "bound";
  }

  @Override
  public String description() {
    return "a price on each job, which verify rechecks";
  }

  /** Its prices also lead to the best schedules, and branch and bound starts from them. */
  @Override
  public double share(UnrelatedInstance instance) {
    return 8;
  }

  @Override
  public void solve(UnrelatedInstance instance, Context context) {
    Certificates.certifyWeights(context);
    Workbench.use(
        instance,
        context,
        bench ->
            certify(
                bench,
                RootPrices.find(bench, bound -> certify(bench, bound, WORTHWHILE)).bound(),
                0));
  }

  private static void certify(Workbench bench, PriceBound bound, double shareOfGap) {
    double certified = bench.context().certificate().map(Proof::bound).orElse(0.0);
    if (bound.value() - certified > shareOfGap * Math.max(0, bench.objective() - certified)) {
      Certificates.certifyPrices(bench.context(), bound.prices());
    }
  }
}
