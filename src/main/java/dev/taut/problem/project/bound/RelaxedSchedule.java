package dev.taut.problem.project.bound;

import dev.taut.problem.project.check.EventForest;
import dev.taut.problem.project.check.Events;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.PriceBound;
import dev.taut.problem.project.check.SlotWindows;

/** The cheapest slots and modes at the prices that a {@link PriceBound} has just evaluated. */
final class RelaxedSchedule {
  /** By event. */
  final int[] slot;

  final int[] mode;
  private final PriceBound bound;
  private final SlotWindows windows;

  RelaxedSchedule(PriceBound bound) {
    this.bound = bound;
    windows = bound.windows;
    slot = new int[windows.first.length];
    mode = new int[slot.length / 2];
  }

  /** Reads the tables from the roots down. */
  void trace() {
    for (int event : bound.forest.order) {
      int edge = bound.forest.edge[event];
      int above = slot[bound.forest.parent[event]];
      if (edge == EventForest.JOB) {
        traceJob(event, above);
      } else if (edge == EventForest.ROOT) {
        slot[event] = cheapest(event, 0, windows.slots);
      } else {
        Events.Lag lag = windows.events.lags.get(edge);
        int least = windows.fewest(lag.least());
        slot[event] =
            lag.from() == event
                ? cheapest(event, 0, above - least)
                : cheapest(event, above + least, windows.slots);
      }
    }
  }

  /** Returns what the jobs cost, in cost units. */
  double spent() {
    Network network = windows.events.network;
    double spent = 0;
    for (int job = 0; job < mode.length; job++) {
      long end = slot[Events.end(job)] * windows.grid;
      long cut = network.longest[job][mode[job]] - (end - slot[Events.start(job)] * windows.grid);
      spent +=
          (double) network.costs.fixed[job][mode[job]]
              + (double) network.costs.perCut[job] * (double) cut
              + (double) network.costs.perLate[job]
                  * (double) Math.max(0, end - network.target[job]);
    }
    return spent;
  }

  private int cheapest(int event, int from, int to) {
    double[] table = bound.table[event];
    int first = windows.first[event];
    int best = Math.max(from, first) - first;
    for (int at = best, last = Math.min(to, windows.last[event]) - first; at <= last; at++) {
      best = table[at] < table[best] ? at : best;
    }
    return first + best;
  }

  private void traceJob(int event, int other) {
    Network network = windows.events.network;
    int job = event / 2;
    boolean isStart = event == Events.start(job);
    double best = Double.POSITIVE_INFINITY;
    for (int each = 0; each < network.longest[job].length; each++) {
      int most = windows.most(network.longest[job][each]);
      for (int length = windows.fewest(network.shortest[job][each]); length <= most; length++) {
        int at = isStart ? other - length : other + length;
        if (at >= windows.first[event] && at <= windows.last[event]) {
          double paid =
              bound.table[event][at - windows.first[event]]
                  + bound.paid(job, each, Math.min(at, other), Math.max(at, other));
          if (paid < best) {
            best = paid;
            slot[event] = at;
            mode[job] = each;
          }
        }
      }
    }
  }
}
