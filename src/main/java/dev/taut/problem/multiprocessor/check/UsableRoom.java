package dev.taut.problem.multiprocessor.check;

import java.util.Arrays;

/**
 * Rounds a node's rooms to what its jobs can use, by two subset-sum arguments.
 *
 * <p>If no set of the jobs has sizes that sum to k, then k ready machines are no better than k − 1,
 * so the k-th may as well wait for the next. And with every job pushed as late as the deadline
 * allows, each starts a sum of durations before it, so room between two such sums is of no use.
 */
public final class UsableRoom {
  /** With more jobs, nearly every number is a sum of durations. */
  private static final int MOST_JOBS = 14;

  private static final int MOST_WORDS = 64;

  private final SizedJobs workload;
  private final long[] sums = new long[MOST_WORDS];

  public UsableRoom(SizedJobs workload) {
    this.workload = workload;
  }

  /**
   * Lowers {@code room} in place to the least that serves the jobs equally well, and writes to
   * {@code equivalent} the most that serves them no better.
   */
  public void round(int[] jobs, long[] room, long[] equivalent) {
    long sizeSums = 1;
    for (int job : jobs) {
      int size = workload.size(job);
      sizeSums |= size < Long.SIZE ? sizeSums << size : 0;
    }
    int words = (int) Math.min(MOST_WORDS + 1, room[0] / Long.SIZE + 2);
    boolean byTime = jobs.length <= MOST_JOBS && words <= MOST_WORDS;
    if (byTime) {
      sumDurations(jobs, words);
    }
    for (int k = room.length; k >= 1; k--) {
      if (k < Long.SIZE && (sizeSums >>> k & 1) == 0) {
        room[k - 1] = k < room.length ? room[k] : 0;
        equivalent[k - 1] = Long.MAX_VALUE;
      } else if (byTime) {
        equivalent[k - 1] = sumAbove((int) room[k - 1], words) - 1L;
        room[k - 1] = sumAtMost((int) room[k - 1]);
      } else {
        equivalent[k - 1] = room[k - 1];
      }
    }
  }

  private void sumDurations(int[] jobs, int words) {
    Arrays.fill(sums, 0, words, 0);
    sums[0] = 1;
    for (int job : jobs) {
      int whole = (int) Math.min(words, workload.duration(job) / Long.SIZE);
      int bits = (int) (workload.duration(job) % Long.SIZE);
      for (int word = words - 1; word >= whole; word--) {
        long carried = word > whole ? sums[word - whole - 1] >>> 1 >>> (Long.SIZE - 1 - bits) : 0;
        sums[word] |= sums[word - whole] << bits | carried;
      }
    }
  }

  private int sumAtMost(int time) {
    int word = time / Long.SIZE;
    long bits = sums[word] & (-1L >>> (Long.SIZE - 1 - time % Long.SIZE));
    while (bits == 0) {
      bits = sums[--word];
    }
    return (word + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
  }

  /** The next larger sum, or the end of the table. */
  private int sumAbove(int time, int words) {
    int word = time / Long.SIZE;
    long bits = sums[word] & (-2L << (time % Long.SIZE));
    while (bits == 0 && word + 1 < words) {
      bits = sums[++word];
    }
    return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
  }
}
