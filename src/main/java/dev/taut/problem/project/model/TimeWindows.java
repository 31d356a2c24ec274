package dev.taut.problem.project.model;

import dev.taut.problem.project.check.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The ticks between which each job runs, as its dates, its links and a horizon leave them. A window
 * is never shorter than its job, so one that is too tight is left for the rows to refuse.
 */
final class TimeWindows {
  final long horizon;
  final long[] firstStart;
  final long[] lastEnd;
  private final Network network;

  TimeWindows(Network network, long horizon) {
    this.network = network;
    this.horizon = horizon;
    firstStart = new long[network.count];
    lastEnd = new long[network.count];
    Arrays.setAll(firstStart, job -> Math.min(network.release[job], horizon + 1));
    Arrays.setAll(lastEnd, job -> Math.min(network.due[job], horizon));
    List<Network.Arc> arcs = successorsFirst(network);
    for (Network.Arc arc : arcs) {
      long event = arc.toEnd() ? lastEnd[arc.to()] : lastStart(arc.to());
      long end = event - lag(arc) + (arc.fromEnd() ? 0 : network.mostDuration(arc.from()));
      lastEnd[arc.from()] = Math.max(0, Math.min(lastEnd[arc.from()], end));
    }
    Collections.reverse(arcs);
    for (Network.Arc arc : arcs) {
      long event = firstStart[arc.from()] + (arc.fromEnd() ? network.leastDuration(arc.from()) : 0);
      long start = event + lag(arc) - (arc.toEnd() ? network.mostDuration(arc.to()) : 0);
      firstStart[arc.to()] = Math.min(horizon + 1, Math.max(firstStart[arc.to()], start));
    }
    Arrays.setAll(lastEnd, job -> Math.max(lastEnd[job], firstEnd(job)));
  }

  long firstEnd(int job) {
    return firstStart[job] + network.leastDuration(job);
  }

  long lastStart(int job) {
    return lastEnd[job] - network.leastDuration(job);
  }

  /** Returns a link's lag, cut to a size beyond which it makes no difference. */
  long lag(Network.Arc arc) {
    return Math.max(-horizon, Math.min(horizon + 1, arc.lag()));
  }

  /** Returns the links, each after all those that leave its successor. */
  private static List<Network.Arc> successorsFirst(Network network) {
    int[] leaving = new int[network.count];
    Arrays.stream(network.before).flatMap(Arrays::stream).forEach(arc -> leaving[arc.from()]++);
    List<Network.Arc> arcs = new ArrayList<>();
    for (int job = 0; job < network.count; job++) {
      if (leaving[job] == 0) {
        Collections.addAll(arcs, network.before[job]);
      }
    }
    for (int at = 0; at < arcs.size(); at++) {
      int from = arcs.get(at).from();
      if (--leaving[from] == 0) {
        Collections.addAll(arcs, network.before[from]);
      }
    }
    return arcs;
  }
}
