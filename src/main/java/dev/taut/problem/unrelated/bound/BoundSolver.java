package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.Workbench;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;

/** Certifies the weight bound at once, and then ever better prices. */
public final class BoundSolver implements Solver<UnrelatedInstance> {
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
    return 3;
  }

  @Override
  public void solve(UnrelatedInstance instance, Context context) {
    Certificates.certifyWeights(context);
    Workbench.use(instance, context, RootPrices::certifyBest);
  }
}
