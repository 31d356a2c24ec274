package dev.taut.problem.preemptive.dispatch;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * When each machine ends under the modified McNaughton rule, if no more work arrives.
 *
 * <p>A job longer than the average load of the others is <em>tall</em> and has a machine to itself.
 * The rest share the other machines, which all end together at the <em>level</em>. Each job turns
 * tall and back at most once, so adding one takes amortised logarithmic time.
 */
final class Staircase {
  private final int machines;
  private final NavigableMap<Double, Integer> tallEnds = new TreeMap<>();
  private int sharedMachines;
  private double sharedWork;
  private double now;

  Staircase(int machines) {
    this.machines = machines;
    this.sharedMachines = machines;
  }

  /** When the shared machines end. */
  double level() {
    return now + sharedWork / sharedMachines;
  }

  /** When the last machine ends. */
  double top() {
    return tallEnds.isEmpty() ? level() : tallEnds.lastKey();
  }

  /** All the work that is left. */
  double work() {
    double work = sharedWork;
    for (Map.Entry<Double, Integer> tall : tallEnds.entrySet()) {
      work += (tall.getKey() - now) * tall.getValue();
    }
    return work;
  }

  /** Lets every machine work until the given time. */
  void advanceTo(double time) {
    sharedWork = Math.max(0, sharedWork - sharedMachines * (time - now));
    now = time;
    while (!tallEnds.isEmpty() && tallEnds.firstKey() <= now) {
      shareShortestTall();
    }
  }

  /** Adds a job that can start now. */
  void add(double work) {
    tallEnds.merge(now + work, 1, Integer::sum);
    sharedMachines--;
    while (sharedMachines == 0 || (!tallEnds.isEmpty() && tallEnds.firstKey() <= level())) {
      shareShortestTall();
    }
  }

  /** Drops all work after the given time, which is not in the past. */
  void truncate(double end) {
    if (end <= level()) {
      tallEnds.clear();
      sharedMachines = machines;
      sharedWork = machines * (end - now);
      return;
    }
    while (!tallEnds.isEmpty() && tallEnds.lastKey() > end) {
      tallEnds.merge(end, tallEnds.pollLastEntry().getValue(), Integer::sum);
    }
  }

  private void shareShortestTall() {
    Map.Entry<Double, Integer> shortest = tallEnds.pollFirstEntry();
    sharedWork += Math.max(0, shortest.getKey() - now) * shortest.getValue();
    sharedMachines += shortest.getValue();
  }
}
