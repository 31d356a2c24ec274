package dev.taut.problem.windows.timing;

/** A priority queue of jobs, least key first, that neither boxes nor allocates. */
public final class JobHeap {
  private final int[] jobs;
  private final long[] keys;
  private int size;

  public JobHeap(int capacity) {
    jobs = new int[capacity];
    keys = new long[capacity];
  }

  /** Returns a key that sorts as the time does, which must not be negative. */
  public static long key(double time) {
    return Double.doubleToRawLongBits(time + 0.0);
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public int peek() {
    return jobs[0];
  }

  public void add(int job, long key) {
    int at = size++;
    while (at > 0 && keys[(at - 1) / 2] > key) {
      jobs[at] = jobs[(at - 1) / 2];
      keys[at] = keys[(at - 1) / 2];
      at = (at - 1) / 2;
    }
    jobs[at] = job;
    keys[at] = key;
  }

  public int poll() {
    int least = jobs[0];
    long key = keys[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= key) {
        break;
      }
      jobs[at] = jobs[child];
      keys[at] = keys[child];
      at = child;
    }
    jobs[at] = jobs[size];
    keys[at] = key;
    return least;
  }
}
