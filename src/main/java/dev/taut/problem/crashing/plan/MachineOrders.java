package dev.taut.problem.crashing.plan;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The order of the jobs on each machine. One more lane, the last, holds in no order the jobs that
 * take no time and so need no machine.
 */
public final class MachineOrders {
  private final int[][] jobs;
  private final int[] sizes;
  private final int[] laneOf;
  private final int[] placeOf;

  /**
   * Takes the machine of each job, or {@link ListSchedule#NO_MACHINE}, and an order of all jobs.
   */
  MachineOrders(int machines, int[] order, IntUnaryOperator machineOf) {
    jobs = new int[machines + 1][0];
    sizes = new int[machines + 1];
    laneOf = new int[order.length];
    placeOf = new int[order.length];
    for (int job : order) {
      int lane = machineOf.applyAsInt(job);
      append(lane == ListSchedule.NO_MACHINE ? machines : lane, job);
    }
  }

  /** Returns the lane of the jobs with no machine, which is also the number of machines. */
  public int aside() {
    return jobs.length - 1;
  }

  public int size(int lane) {
    return sizes[lane];
  }

  public int job(int lane, int place) {
    return jobs[lane][place];
  }

  public int lane(int job) {
    return laneOf[job];
  }

  public int place(int job) {
    return placeOf[job];
  }

  void replace(int lane, int[] sequence, int size) {
    sizes[lane] = 0;
    for (int place = 0; place < size; place++) {
      append(lane, sequence[place]);
    }
  }

  private void append(int lane, int job) {
    if (sizes[lane] == jobs[lane].length) {
      jobs[lane] = Arrays.copyOf(jobs[lane], 2 * sizes[lane] + 2);
    }
    laneOf[job] = lane;
    placeOf[job] = sizes[lane];
    jobs[lane][sizes[lane]++] = job;
  }
}
