package dev.taut.problem.multiprocessor.search;

/** The jobs in progress: a binary heap of end times, each with the machines that it frees. */
final class Running {
  private final long[] ends;
  private final int[] sizes;
  private int count;

  Running(int capacity) {
    ends = new long[capacity + 2];
    sizes = new int[capacity + 2];
  }

  void clear() {
    count = 0;
  }

  /** The earliest end, or {@link Long#MAX_VALUE} if nothing runs. */
  long nextEnd() {
    return count == 0 ? Long.MAX_VALUE : ends[1];
  }

  void add(long end, int size) {
    int slot = ++count;
    for (; slot > 1 && ends[slot >> 1] > end; slot >>= 1) {
      ends[slot] = ends[slot >> 1];
      sizes[slot] = sizes[slot >> 1];
    }
    ends[slot] = end;
    sizes[slot] = size;
  }

  /** Removes the job that ends first and returns its size. */
  int release() {
    int released = sizes[1];
    long end = ends[count];
    int size = sizes[count--];
    int slot = 1;
    for (int child = 2; child <= count; child = 2 * slot) {
      child += ends[child + 1] < ends[child] ? 1 : 0;
      if (ends[child] >= end) {
        break;
      }
      ends[slot] = ends[child];
      sizes[slot] = sizes[child];
      slot = child;
    }
    ends[slot] = end;
    sizes[slot] = size;
    return released;
  }
}
