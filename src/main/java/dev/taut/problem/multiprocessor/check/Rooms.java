package dev.taut.problem.multiprocessor.check;

/**
 * Operations on a node's rooms: for each machine, the time from its becoming ready to the deadline,
 * largest first. These are the paper's ready times G, counted backwards.
 */
public final class Rooms {
  private Rooms() {}

  /** The list rule: the job takes the {@code size} machines that are ready first. */
  public static void place(long[] room, int size, long duration, long[] result) {
    long left = room[size - 1] - duration;
    int written = 0;
    int read = size;
    while (read < room.length && room[read] > left) {
      result[written++] = room[read++];
    }
    while (written < read) {
      result[written++] = left;
    }
    System.arraycopy(room, read, result, read, room.length - read);
  }

  /**
   * Property 5.1, as a threshold: the room left after the job that can end first. A job that starts
   * with no more room than this lets that one run in the idle time before it, and is dominated.
   */
  public static long afterEarliestEnd(long[] room, SizedJobs workload, int[] jobs) {
    long most = Long.MIN_VALUE;
    for (int job : jobs) {
      most = Math.max(most, room[workload.size(job) - 1] - workload.duration(job));
    }
    return most;
  }
}
