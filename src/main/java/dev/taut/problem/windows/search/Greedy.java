package dev.taut.problem.windows.search;

import dev.taut.problem.windows.WindowsInstance;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;

/** Offers the first orders, or proves that there is none. */
public final class Greedy implements Solver<WindowsInstance> {
  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public String description() {
    return "the relaxation's durations in due-date order, or else a search for any order that fits";
  }

  @Override
  public void solve(WindowsInstance instance, Context context) {
    if (Incumbent.start(instance, context).isEmpty() && context.proceed()) {
      context.remark("it found no order that fits");
    }
  }
}
