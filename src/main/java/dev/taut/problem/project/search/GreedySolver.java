package dev.taut.problem.project.search;

import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.check.Network;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.OptionalLong;
import java.util.stream.IntStream;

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

  /** Returns the makespan of a schedule in which every job costs its least, if one comes easily. */
  public static OptionalLong cheapestMakespan(Network network) {
    SearchSpace space = new SearchSpace(network);
    ListDecoder decoder = new ListDecoder(space);
    PriorityRules rules = new PriorityRules(space, decoder.sorter);
    ActivityList list = new ActivityList(space.count);
    rules.chooseModes(list, false);
    rules.order(list, PriorityRules.Urgency.LATEST_START, () -> 0);
    decoder.forward(list);
    decoder.justify(list, 2);
    boolean late =
        IntStream.range(0, space.count)
            .anyMatch(job -> network.costs.perLate[job] > 0 && list.end(job) > network.target[job]);
    return list.breach > 0 || late ? OptionalLong.empty() : OptionalLong.of(list.makespan);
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
