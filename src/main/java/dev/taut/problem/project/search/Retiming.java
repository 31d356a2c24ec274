package dev.taut.problem.project.search;

import dev.taut.problem.project.check.Clause;
import dev.taut.problem.project.check.Costs;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Network.Arc;
import dev.taut.problem.project.runs.ResourceOrder;
import dev.taut.scheduling.TimeNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The cheapest times and durations for a list's modes, its order on the resources, and those
 * alternatives of its rules that are distances. It is a flow problem, as in crashing.
 */
final class Retiming {
  private static final int ORIGIN = 0;
  private static final int MAKESPAN = 1;

  private final SearchSpace space;
  private final Network network;
  private final TimeNetwork times;
  private int arcs;

  private Retiming(SearchSpace space, int links) {
    this.space = space;
    network = space.network;
    times = new TimeNetwork(2 + 2 * space.count, 7 * space.count + links + 1, 0.25);
  }

  /** Retimes a decoded list, unless that leaves it worse, as a budget or another rule may. */
  static void improve(SearchSpace space, ListDecoder decoder, ActivityList list) {
    List<Arc> links = new ArrayList<>(space.precedences.arcs);
    links.addAll(ResourceOrder.links(list.placement(space.network), new BitSet()));
    for (Clause.Inequality[][] rule : space.rules.sides) {
      Arrays.stream(rule)
          .filter(sides -> space.rules.breach(sides, list) == 0)
          .limit(1)
          .flatMap(Arrays::stream)
          .forEach(side -> SearchSpace.distance(side).ifPresent(links::add));
    }
    Retiming retiming = new Retiming(space, links.size());
    if (retiming.solve(list, links)) {
      ActivityList retimed = new ActivityList(space.count);
      retimed.copy(list);
      for (int job = 0; job < space.count; job++) {
        retimed.length[job] = retiming.tick(job, true) - retiming.tick(job, false);
        retimed.startAt(job, retiming.tick(job, false));
      }
      decoder.score(retimed);
      if (!list.isBetterThan(retimed)) {
        list.copy(retimed);
      }
    }
  }

  private boolean solve(ActivityList list, List<Arc> links) {
    Costs costs = network.costs;
    // A missed due date costs more than all that it could save.
    long steep =
        1 + costs.perTick + Arrays.stream(costs.perCut).sum() + Arrays.stream(costs.perLate).sum();
    if (steep > TimeNetwork.HARD / 4 / space.count) {
      return false;
    }
    for (int job = 0; job < space.count; job++) {
      int start = event(job, false);
      int end = event(job, true);
      // A job of no length is in no resource's order, so it must not grow.
      long longest = list.length[job] == 0 ? 0 : network.longest[job][list.mode[job]];
      add(ORIGIN, start, space.release[job], TimeNetwork.HARD);
      add(start, end, network.shortest[job][list.mode[job]], TimeNetwork.HARD);
      add(start, end, longest, costs.perCut[job]);
      add(end, start, -longest, TimeNetwork.HARD);
      add(end, ORIGIN, -space.due[job], steep);
      add(end, ORIGIN, -network.target[job], costs.perLate[job]);
      add(end, MAKESPAN, 0, TimeNetwork.HARD);
    }
    add(MAKESPAN, ORIGIN, 0, costs.perTick);
    links.forEach(
        link ->
            add(
                event(link.from(), link.fromEnd()),
                event(link.to(), link.toEnd()),
                link.lag(),
                TimeNetwork.HARD));
    for (int job : ResourceOrder.byStart(list.placement(network))) {
      times.hang(event(job, false));
      times.hang(event(job, true));
    }
    times.hang(MAKESPAN);
    double gain;
    do {
      gain = times.improve();
    } while (gain >= 0 && gain < Double.POSITIVE_INFINITY);
    return gain < 0;
  }

  private void add(int from, int to, long distance, long price) {
    if (price > 0 && from != to) {
      times.add(arcs++, from, to, (double) distance, price);
    }
  }

  private long tick(int job, boolean isEnd) {
    return Math.round(times.time(event(job, isEnd)));
  }

  private static int event(int job, boolean isEnd) {
    return 2 + ActivityList.event(job, isEnd);
  }
}
