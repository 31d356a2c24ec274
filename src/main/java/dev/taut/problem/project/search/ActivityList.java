package dev.taut.problem.project.search;

import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import java.util.Arrays;

/** A candidate: an order that keeps the precedences, modes, and the times that they decoded to. */
final class ActivityList {
  final int[] order;
  final int[] mode;
  final long[] length;

  /** By event: see {@link #event}. */
  final long[] time;

  long makespan;

  /** In ticks or cost units. */
  double objective = Double.POSITIVE_INFINITY;

  /** By about how many ticks it misses its dates, rules and budget; 0 for a schedule. */
  double breach = Double.POSITIVE_INFINITY;

  ActivityList(int jobs) {
    order = new int[jobs];
    mode = new int[jobs];
    length = new long[jobs];
    time = new long[2 * jobs];
  }

  /** Numbers the start and the end of each job. */
  static int event(int job, boolean isEnd) {
    return 2 * job + (isEnd ? 1 : 0);
  }

  long start(int job) {
    return time[2 * job];
  }

  long end(int job) {
    return time[2 * job + 1];
  }

  void startAt(int job, long start) {
    time[2 * job] = start;
    time[2 * job + 1] = start + length[job];
  }

  /** Returns what a job costs apart from lateness. */
  long price(Network network, int job) {
    return network.costs.fixed[job][mode[job]]
        + network.costs.perCut[job] * (network.longest[job][mode[job]] - length[job]);
  }

  boolean isBetterThan(ActivityList other) {
    return breach != other.breach ? breach < other.breach : objective < other.objective;
  }

  void copy(ActivityList other) {
    System.arraycopy(other.order, 0, order, 0, order.length);
    System.arraycopy(other.mode, 0, mode, 0, mode.length);
    System.arraycopy(other.length, 0, length, 0, length.length);
    System.arraycopy(other.time, 0, time, 0, time.length);
    makespan = other.makespan;
    objective = other.objective;
    breach = other.breach;
  }

  Placement placement(Network network) {
    long[] start = new long[order.length];
    long[] end = new long[order.length];
    Arrays.setAll(start, this::start);
    Arrays.setAll(end, this::end);
    return new Placement(network, start, end, mode.clone());
  }
}
