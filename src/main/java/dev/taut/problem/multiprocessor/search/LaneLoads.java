package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.Arrays;

/** Jobs of one size, assigned to lanes of that many machines. The order in a lane is immaterial. */
final class LaneLoads {
  private final SizedJobs workload;
  private final int[][] members;
  private final int[] counts;
  private final long[] loads;
  private final int[] laneOf;
  private final int[] slotOf;

  /** Puts the jobs, by rising start, each on the lane that is free first. */
  LaneLoads(SizedJobs workload, long[] starts) {
    this.workload = workload;
    int lanes = Math.min(workload.count(), workload.machines() / workload.size(0));
    members = new int[lanes][4];
    counts = new int[lanes];
    loads = new long[lanes];
    laneOf = new int[workload.count()];
    slotOf = new int[workload.count()];
    Running free = new Running(lanes);
    for (int lane = 0; lane < lanes; lane++) {
      free.add(0, lane);
    }
    for (int job : workload.byStart(starts)) {
      int lane = free.release();
      add(job, lane);
      free.add(loads[lane], lane);
    }
  }

  int count() {
    return loads.length;
  }

  long load(int lane) {
    return loads[lane];
  }

  int jobCount(int lane) {
    return counts[lane];
  }

  int job(int lane, int slot) {
    return members[lane][slot];
  }

  void move(int job, int lane) {
    int old = laneOf[job];
    int last = members[old][--counts[old]];
    members[old][slotOf[job]] = last;
    slotOf[last] = slotOf[job];
    loads[old] -= workload.duration(job);
    add(job, lane);
  }

  long[] starts() {
    long[] starts = new long[workload.count()];
    long[] ends = new long[loads.length];
    for (int job = 0; job < starts.length; job++) {
      starts[job] = ends[laneOf[job]];
      ends[laneOf[job]] += workload.duration(job);
    }
    return starts;
  }

  private void add(int job, int lane) {
    if (counts[lane] == members[lane].length) {
      members[lane] = Arrays.copyOf(members[lane], 2 * counts[lane]);
    }
    laneOf[job] = lane;
    slotOf[job] = counts[lane];
    members[lane][counts[lane]++] = job;
    loads[lane] += workload.duration(job);
  }
}
