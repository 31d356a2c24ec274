package dev.taut.problem.preemptive.model;

import dev.taut.engine.milp.LpOptimum;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.bound.DeadlineSearch;
import dev.taut.problem.preemptive.dispatch.Workload;
import dev.taut.solver.Context;
import dev.taut.solver.Parameters;
import dev.taut.solver.Solver;
import java.util.Locale;
import java.util.Optional;

/**
 * GLOP on the interval model. Its objective is never believed: its cuts become a checked schedule,
 * and its prices of money become a certificate.
 */
public final class LpSolver implements Solver<PreemptiveInstance> {
  private static final double MOST_COEFFICIENTS = 3e6;
  private static final double QUICK_COEFFICIENTS = 5e4;

  @Override
  public String name() {
    return "lp";
  }

  @Override
  public String description() {
    return "exact: GLOP on " + new IntervalFormulation().description();
  }

  @Override
  public Kind kind() {
    return Kind.ENGINE;
  }

  @Override
  public Optional<String> obstacle(PreemptiveInstance instance) {
    double size = new IntervalFormulation().coefficients(instance, Parameters.NONE);
    return size > MOST_COEFFICIENTS
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "its model, of about %,.0f coefficients, would not fit in memory",
                size))
        : Optional.empty();
  }

  /** It helps only where {@code wraparound} steps aside, and the model is small. */
  @Override
  public double share(PreemptiveInstance instance) {
    boolean quick =
        new IntervalFormulation().coefficients(instance, Parameters.NONE) <= QUICK_COEFFICIENTS;
    return quick && !DeadlineSearch.isExactFor(new Workload(instance)) ? 1 : 0;
  }

  @Override
  public void solve(PreemptiveInstance instance, Context context) {
    Workload workload = new Workload(instance);
    IntervalEncoding encoding = new IntervalEncoding(workload);
    Optional<LpOptimum> optimum = LpOptimum.of(encoding.model(), context);
    if (optimum.isPresent()) {
      context.offer(encoding.decode(optimum.get().values()));
      DeadlineSearch.in(context, workload).climb(encoding.budgetPrices(optimum.get()));
    } else if (context.proceed()) {
      context.remark("GLOP found no optimum, as happens when the numbers are very far apart");
    }
  }
}
