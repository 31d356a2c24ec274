package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.check.Graph;
import dev.taut.problem.crashing.plan.MachineOrders;
import dev.taut.problem.crashing.plan.OrderTiming;

/** How the present times would suit a stretch of jobs that moved into a hole in some lane. */
final class Room {
  /** The share of a stretch's overhang that counts as a clash: its neighbours can often yield. */
  private static final double OVERHANG = 0.5;

  private final OrderTiming timing;
  private final MachineOrders lanes;
  private final Graph graph;

  Room(OrderTiming timing) {
    this.timing = timing;
    lanes = timing.lanes();
    graph = timing.project().graph();
  }

  /** Returns when the job before this place ends. */
  double opens(int lane, int place) {
    return place == 0 ? 0 : timing.end(lanes.job(lane, place - 1));
  }

  /** Returns when the job at this place starts, or else the deadline. */
  double closes(int lane, int place) {
    return place == lanes.size(lane)
        ? timing.project().deadline()
        : timing.start(lanes.job(lane, place));
  }

  /** Returns the first place in the lane whose job starts at this time or later. */
  int placeAt(int lane, double time) {
    int low = 0;
    for (int high = lanes.size(lane); low < high; ) {
      int middle = (low + high) >>> 1;
      if (closes(lane, middle) < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Returns the clash if one stretch takes the other's place; infinity if a link plainly forbids
   * it.
   */
  double misfit(int lane, int from, int to, int other, int otherFrom, int otherTo) {
    if (from == to) {
      return 0;
    }
    double least = -closes(lane, from);
    double most = timing.project().deadline() - opens(lane, to);
    for (int place = from; place < to; place++) {
      int job = lanes.job(lane, place);
      for (int earlier : graph.before(job)) {
        if (lanes.lane(earlier) != lane || lanes.place(earlier) < from) {
          if (lanes.lane(earlier) == other && lanes.place(earlier) >= otherFrom) {
            return Double.POSITIVE_INFINITY;
          }
          least = Math.max(least, timing.end(earlier) - timing.start(job));
        }
      }
      for (int next : graph.after(job)) {
        if (lanes.lane(next) != lane || lanes.place(next) >= to) {
          if (lanes.lane(next) == other && lanes.place(next) < otherTo) {
            return Double.POSITIVE_INFINITY;
          }
          most = Math.min(most, timing.start(next) - timing.end(job));
        }
      }
    }
    double alignStart = opens(other, otherFrom) - closes(lane, from);
    double alignEnd = closes(other, otherTo) - opens(lane, to);
    double clash =
        Math.max(least - Math.max(alignStart, alignEnd), Math.min(alignStart, alignEnd) - most);
    return Math.max(0, clash) + OVERHANG * Math.max(0, alignStart - alignEnd);
  }
}
