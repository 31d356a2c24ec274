package dev.taut.problem.windows.search;

import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.feasibility.Feasibility;
import dev.taut.problem.windows.feasibility.FitBranching;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.ShortestPathTiming;
import dev.taut.problem.windows.timing.TautString;
import dev.taut.scheduling.TabuSearch;
import dev.taut.solver.Context;
import dev.taut.solver.Parameter;
import dev.taut.solver.Parameters;
import dev.taut.solver.Solver;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Feng and Xu's search: from the order of their Algorithm 2, tabu search on generating sets. */
public final class ClassicTabu implements Solver<WindowsInstance> {
  private static final Parameter TENURE =
      new Parameter("tenure", 10, 0, 10_000, "the length of the tabu list");
  private static final Parameter MOVES =
      new Parameter("moves", 50, 0, 1e15, "the moves after which it ends");
  private static final Parameter SHORTEST_PATH =
      new Parameter(
          "shortestPath",
          0,
          0,
          1,
          "1 scores moves by the paper's shortest path, which finds the same costs far more slowly");

  @Override
  public String name() {
    return "tabu-classic";
  }

  @Override
  public String description() {
    return "Feng and Xu's tabu search on generating sets";
  }

  @Override
  public double share(WindowsInstance instance) {
    return 0;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(TENURE, MOVES, SHORTEST_PATH);
  }

  @Override
  public void solve(WindowsInstance instance, Context context) {
    Jobs jobs = Jobs.of(instance.jobs(), instance.exponent());
    Feasibility start = Feasibility.of(jobs, FitBranching.GENERATING_SET, context::nextIteration);
    start.clash().ifPresent(clash -> clash.report(context));
    start.order().ifPresent(order -> search(jobs, order, context));
  }

  private static void search(Jobs jobs, int[] order, Context context) {
    Parameters settings = context.parameters();
    ToDoubleFunction<int[]> score =
        settings.get(SHORTEST_PATH) > 0
            ? candidate -> ShortestPathTiming.cost(jobs, candidate, context::proceed)
            : new TautString(jobs)::time;
    new TabuSearch()
        .run(
            new GeneratingSets(
                jobs,
                order,
                score,
                (int) settings.get(TENURE),
                (long) settings.get(MOVES),
                context),
            context,
            Long.MAX_VALUE);
  }
}
