package dev.taut.problem.project.search;

import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Network.Arc;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The arcs that every activity list keeps: the links, and such least lags as close no cycle. */
final class Precedences {
  /** Each job's arcs on one side, in flat arrays. */
  static final class Side {
    /** A job's arcs are those from its entry up to the next job's. */
    final int[] first;

    /** The other job's event. */
    final int[] event;

    final long[] lag;

    /** Whether the arc meets this job at its far side: a successor's end, a predecessor's start. */
    final boolean[] isFar;

    private Side(int jobs, List<Arc> arcs, boolean incoming) {
      first = new int[jobs + 1];
      event = new int[arcs.size()];
      lag = new long[arcs.size()];
      isFar = new boolean[arcs.size()];
      arcs.forEach(arc -> first[incoming ? arc.to() : arc.from()]++);
      for (int job = 0; job < jobs; job++) {
        first[job + 1] += first[job];
      }
      for (Arc arc : arcs) {
        int at = --first[incoming ? arc.to() : arc.from()];
        event[at] =
            incoming
                ? ActivityList.event(arc.from(), arc.fromEnd())
                : ActivityList.event(arc.to(), arc.toEnd());
        lag[at] = arc.lag();
        isFar[at] = incoming ? arc.toEnd() : !arc.fromEnd();
      }
    }

    int job(int arc) {
      return event[arc] >> 1;
    }

    int degree(int job) {
      return first[job + 1] - first[job];
    }
  }

  final List<Arc> arcs;
  final Side before;
  final Side after;

  /** All jobs, each after its predecessors. */
  final int[] order;

  /** Whether every arc runs from an end to a start with no negative lag. */
  final boolean arePlain;

  private final Set<Arc> granted = new HashSet<>();

  Precedences(Network network, List<Arc> wishes) {
    arcs = new ArrayList<>();
    Arrays.stream(network.before).forEach(links -> Collections.addAll(arcs, links));
    order = sorted(network.count, arcs, wishes);
    int[] place = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      place[order[at]] = at;
    }
    for (Arc wish : wishes) {
      if (place[wish.from()] < place[wish.to()] && granted.add(wish)) {
        arcs.add(wish);
      }
    }
    before = new Side(order.length, arcs, true);
    after = new Side(order.length, arcs, false);
    arePlain = arcs.stream().allMatch(arc -> arc.fromEnd() && !arc.toEnd() && arc.lag() >= 0);
  }

  /** Returns whether this wish became an arc. */
  boolean keeps(Arc wish) {
    return granted.contains(wish);
  }

  /** Returns the earliest start that a job's predecessors allow, but at least {@code start}. */
  long earliestStart(ActivityList list, int job, long start) {
    long earliest = start;
    for (int arc = before.first[job]; arc < before.first[job + 1]; arc++) {
      long own = before.isFar[arc] ? list.length[job] : 0;
      earliest = Math.max(earliest, list.time[before.event[arc]] + before.lag[arc] - own);
    }
    return earliest;
  }

  /** Returns the latest end that a job's successors allow, but at most {@code end}. */
  long latestEnd(ActivityList list, int job, long end) {
    long latest = end;
    for (int arc = after.first[job]; arc < after.first[job + 1]; arc++) {
      long own = after.isFar[arc] ? list.length[job] : 0;
      latest = Math.min(latest, list.time[after.event[arc]] - after.lag[arc] + own);
    }
    return latest;
  }

  /** Sorts topologically. Where only wishes hold the remaining jobs back, one job's give way. */
  private static int[] sorted(int jobs, List<Arc> links, List<Arc> wishes) {
    List<Side> sides = List.of(new Side(jobs, links, false), new Side(jobs, wishes, false));
    int[][] waiting = new int[2][jobs];
    links.forEach(arc -> waiting[0][arc.to()]++);
    wishes.forEach(arc -> waiting[1][arc.to()]++);
    Deque<Integer> ready = new ArrayDeque<>();
    IntConsumer enqueue =
        job -> {
          if (waiting[0][job] == 0 && waiting[1][job] == 0) {
            ready.addFirst(job);
          } else if (waiting[0][job] == 0) {
            ready.addLast(job);
          }
        };
    IntStream.range(0, jobs).forEach(at -> enqueue.accept(jobs - 1 - at));
    int[] order = new int[jobs];
    boolean[] done = new boolean[jobs];
    for (int placed = 0; placed < jobs; ) {
      int job = ready.removeFirst();
      if (!done[job]) {
        done[job] = true;
        order[placed++] = job;
        for (int kind = 0; kind < 2; kind++) {
          Side side = sides.get(kind);
          for (int arc = side.first[job]; arc < side.first[job + 1]; arc++) {
            waiting[kind][side.job(arc)]--;
            enqueue.accept(side.job(arc));
          }
        }
      }
    }
    return order;
  }
}
