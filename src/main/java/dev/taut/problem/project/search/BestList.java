package dev.taut.problem.project.search;

import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import dev.taut.problem.project.runs.Solutions;
import dev.taut.solver.Context;

/** A worker's best list, and its link to the race. */
final class BestList {
  final ActivityList list;
  final Context context;

  private final Network network;
  private boolean isNews;

  BestList(SearchSpace space, Context context) {
    this.context = context;
    network = space.network;
    list = new ActivityList(space.count);
  }

  /** Keeps a scored list if it is the best so far, and returns whether it is. */
  boolean keep(ActivityList found) {
    boolean better = found.isBetterThan(list);
    if (better) {
      list.copy(found);
      isNews = true;
    }
    return better;
  }

  /** Takes over the race's schedule if that is better. */
  void fetch(ListDecoder decoder) {
    if (context.bestObjective() < (list.breach > 0 ? Double.POSITIVE_INFINITY : objective())) {
      context.bestSolution().ifPresent(found -> decoder.read(Placement.of(network, found), list));
    }
  }

  /** Offers the best list, if it is a schedule that the race has not beaten. */
  void publish() {
    if (isNews && list.breach == 0 && objective() < context.bestObjective()) {
      context.offer(Solutions.of(list.placement(network)));
    }
    isNews = false;
  }

  private double objective() {
    return network.objective((long) list.objective);
  }
}
