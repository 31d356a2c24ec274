package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.Arrays;

/**
 * An order of jobs that answers "which is the first waiting job that fits?" in a few steps: for
 * each size it keeps a bit set of the positions whose job is no wider.
 */
final class Priorities {
  private static final long MOST_WORDS = 1 << 24;

  private final SizedJobs workload;
  private final int[] order;
  private final int words;

  /** For each number of machines, how many of the jobs' distinct sizes fit in it. */
  private final int[] rowOf;

  private final long[] fitting;
  private final long[] waiting;
  private final int[] firstWord;

  Priorities(SizedJobs workload, int[] order) {
    this.workload = workload;
    this.order = order.clone();
    words = order.length / Long.SIZE + 1;
    rowOf = new int[workload.machines() + 1];
    Arrays.stream(order).forEach(job -> rowOf[workload.size(job)] = 1);
    for (int free = 1; free < rowOf.length; free++) {
      rowOf[free] += rowOf[free - 1];
    }
    firstWord = new int[rowOf[workload.machines()] + 1];
    fitting = new long[firstWord.length * words];
    waiting = new long[words];
    for (int position = 0; position < order.length; position++) {
      fitting[rowAt(position) * words + position / Long.SIZE] |= 1L << position;
    }
    for (int cell = words; cell < fitting.length; cell++) {
      fitting[cell] |= fitting[cell - words];
    }
  }

  /** Whether the bit sets of this workload fit in memory. */
  static boolean suit(SizedJobs workload) {
    return (long) workload.distinctSizes().length * workload.count() / Long.SIZE <= MOST_WORDS;
  }

  int count() {
    return order.length;
  }

  int jobAt(int position) {
    return order[position];
  }

  /** Makes every job wait again. */
  void rewind() {
    Arrays.fill(waiting, -1L);
    Arrays.fill(firstWord, 0);
  }

  /** Takes the first waiting job that fits on {@code free} machines; its position, or −1. */
  int take(int free) {
    int row = rowOf[free];
    for (int word = firstWord[row]; word < words; word++) {
      long found = waiting[word] & fitting[row * words + word];
      if (found != 0) {
        firstWord[row] = word;
        waiting[word] ^= Long.lowestOneBit(found);
        return word * Long.SIZE + Long.numberOfTrailingZeros(found);
      }
    }
    firstWord[row] = words;
    return -1;
  }

  /** Exchanges the jobs at two positions. */
  void swap(int first, int second) {
    int last = Math.max(rowAt(first), rowAt(second));
    for (int row = Math.min(rowAt(first), rowAt(second)); row < last; row++) {
      fitting[row * words + first / Long.SIZE] ^= 1L << first;
      fitting[row * words + second / Long.SIZE] ^= 1L << second;
    }
    int job = order[first];
    order[first] = order[second];
    order[second] = job;
  }

  private int rowAt(int position) {
    return rowOf[workload.size(order[position])];
  }
}
