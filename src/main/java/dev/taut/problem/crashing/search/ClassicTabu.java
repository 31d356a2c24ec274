package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.scheduling.TabuSearch;
import dev.taut.solver.Context;
import dev.taut.solver.Parameter;
import dev.taut.solver.Parameters;
import dev.taut.solver.Solver;
import java.util.List;

/**
 * The paper's search: from LTAP, a phase of insertions, then from its best a phase with swaps too.
 */
public final class ClassicTabu implements Solver<CrashingInstance> {
  private static final Parameter TENURE =
      new Parameter("tenure", 8, 1, 1e6, "iterations for which an entry stays tabu");
  private static final Parameter INSERT_PATIENCE =
      new Parameter(
          "insertPatience", 100, 1, 1e9, "iterations with no new best that end the first phase");
  private static final Parameter SWAP_PATIENCE =
      new Parameter(
          "swapPatience", 100, 1, 1e9, "iterations with no new best that end the second phase");
  private static final Parameter PLATEAU =
      new Parameter("plateau", 5, 1, 1e9, "iterations at one cost after which that cost is tabu");

  @Override
  public String name() {
    return "tabu-classic";
  }

  @Override
  public String description() {
    return "the paper's tabu search, pruned by its safe lemmas";
  }

  @Override
  public double share(CrashingInstance instance) {
    return 0;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(TENURE, INSERT_PATIENCE, SWAP_PATIENCE, PLATEAU);
  }

  @Override
  public void solve(CrashingInstance instance, Context context) {
    LtapOrder.of(Activities.of(instance), context::proceed)
        .flatMap(order -> order.time(context))
        .map(timing -> phase(timing, false, INSERT_PATIENCE, context))
        .flatMap(best -> OrderTiming.of(best, context::proceed))
        .map(timing -> phase(timing, true, SWAP_PATIENCE, context))
        .filter(best -> !best.meetsDeadline())
        .ifPresent(late -> context.remark("no order that it met keeps the deadline; another may"));
  }

  private static ListSchedule phase(
      OrderTiming timing, boolean swaps, Parameter patience, Context context) {
    Parameters given = context.parameters();
    ClassicMoves moves =
        new ClassicMoves(timing, swaps, (int) given.get(TENURE), (int) given.get(PLATEAU), context);
    new TabuSearch().run(moves, context, (long) given.get(patience));
    return moves.best();
  }
}
