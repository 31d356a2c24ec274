package dev.taut.problem.project.search;

import dev.taut.problem.project.ProjectInstance;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;

/** A first schedule at any size. */
public final class GreedySolver implements Solver<ProjectInstance> {
  /** How many jobs the passes that mend one list's rules may place together. */
  private static final int REPAIR_EFFORT = 200_000;

  private static final int MOST_REPAIRS = 200;

  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public String description() {
    return "the best of a few priority rules, justified";
  }

  @Override
  public void solve(ProjectInstance instance, Context context) {
    SearchSpace space = SearchSpace.of(instance, context);
    run(space, new ListDecoder(space), new BestList(space, context));
  }

  static void run(SearchSpace space, ListDecoder decoder, BestList best) {
    PriorityRules rules = new PriorityRules(space, decoder.sorter);
    ActivityList list = new ActivityList(space.count);
    for (PriorityRules.Urgency urgency : PriorityRules.Urgency.values()) {
      for (int pace = 0; pace < (space.flexible.length > 0 ? 2 : 1); pace++) {
        rules.chooseModes(list, pace == 0);
        rules.order(list, urgency, () -> 0);
        decoder.forward(list, Math.min(MOST_REPAIRS, 2 + REPAIR_EFFORT / space.count));
        best.keep(list);
        if (best.context.bestObjective() == Double.POSITIVE_INFINITY) {
          best.publish();
        }
        if (!best.context.proceed()) {
          best.publish();
          return;
        }
        decoder.justify(list, 2);
        best.keep(list);
      }
    }
    best.publish();
  }
}
