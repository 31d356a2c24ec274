package dev.taut.problem.windows.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The paper's Algorithm 1: the cost of a fixed order as a shortest path, in cubic time. A node puts
 * the border between two jobs at the first one's due date or the second one's release, and an arc
 * gives the jobs between two nodes one level. As corrected, they may leave time idle, and must end
 * by the arc's end even where a release delays them.
 */
public final class ShortestPathTiming {
  /** The border before this position is at this time. */
  private record Border(int position, double time) {}

  private ShortestPathTiming() {}

  /** Returns the least cost of the order; infinite if it does not fit, or if told to stop. */
  public static double cost(Jobs jobs, int[] order, BooleanSupplier proceed) {
    List<Border> nodes = nodes(jobs, order);
    if (nodes.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] distance = new double[nodes.size()];
    for (int head = 1; head < nodes.size(); head++) {
      distance[head] = Double.POSITIVE_INFINITY;
      for (int tail = 0; tail < head && proceed.getAsBoolean(); tail++) {
        if (distance[tail] < distance[head]) {
          double arc = arc(jobs, order, nodes.get(tail), nodes.get(head));
          distance[head] = Math.min(distance[head], distance[tail] + arc);
        }
      }
    }
    return distance[nodes.size() - 1];
  }

  /** Returns the nodes that leave the jobs on both sides their minimum durations. */
  private static List<Border> nodes(Jobs jobs, int[] order) {
    int count = order.length;
    double[] latest = new double[count + 1];
    latest[count] = Double.POSITIVE_INFINITY;
    for (int at = count - 1; at >= 0; at--) {
      latest[at] = Math.min(latest[at + 1], jobs.due[order[at]]) - jobs.leastRoom(order[at]);
      if (latest[at] < jobs.release[order[at]] - jobs.noise) {
        return List.of();
      }
    }
    List<Border> nodes = new ArrayList<>();
    double earliest = 0;
    for (int at = 0; at <= count; at++) {
      if (at > 0 && jobs.due[order[at - 1]] <= latest[at] + jobs.noise) {
        nodes.add(new Border(at, jobs.due[order[at - 1]]));
      }
      if (at < count) {
        if (jobs.release[order[at]] >= earliest - jobs.noise) {
          nodes.add(new Border(at, jobs.release[order[at]]));
        }
        earliest = Math.max(earliest, jobs.release[order[at]]) + jobs.shortest[order[at]];
      }
    }
    return nodes;
  }

  private static double arc(Jobs jobs, int[] order, Border from, Border to) {
    double level =
        BreakpointScan.level(jobs, order, from.position(), to.position(), to.time() - from.time());
    double now = from.time();
    double cost = 0;
    for (int at = from.position(); at < to.position(); at++) {
      int job = order[at];
      double duration = jobs.duration(job, level);
      now = Math.max(now, jobs.release[job]) + duration;
      if (now > jobs.due[job] + jobs.noise) {
        return Double.POSITIVE_INFINITY;
      }
      cost += jobs.cost(job, duration);
    }
    return now > to.time() + jobs.noise ? Double.POSITIVE_INFINITY : cost;
  }
}
