package dev.taut.problem.multiprocessor.search;

import java.util.Arrays;

/** A partial schedule in the beam: the jobs left, and the free machines from the last start on. */
final class Partial {
  /** A bit for each of the task's jobs that is not yet placed. */
  final long[] left;

  long[] time;
  int[] free;
  int steps;

  /** The weighted machine time lost so far. */
  double waste;

  /** The sum of the placed jobs' rewards. */
  double reward;

  /** A hash of the set of placed jobs. */
  long hash;

  /** The task with nothing placed. */
  Partial(Task task) {
    left = new long[task.jobs.length / Long.SIZE + 1];
    Arrays.fill(left, -1L);
    left[left.length - 1] = (1L << task.jobs.length) - 1;
    time = task.stepTime.clone();
    free = task.stepFree.clone();
    steps = time.length;
  }

  /** Becomes the parent with one more job, placed as early as it fits; returns its start. */
  long extend(Partial parent, int index, int size, long duration) {
    System.arraycopy(parent.left, 0, left, 0, left.length);
    left[index / Long.SIZE] ^= 1L << index;
    if (time.length <= parent.steps) {
      time = new long[parent.steps + 8];
      free = new int[parent.steps + 8];
    }
    int step = 0;
    while (parent.free[step] < size) {
      step++;
    }
    long end = parent.time[step] + duration;
    steps = 0;
    for (; step < parent.steps && parent.time[step] < end; step++) {
      append(parent.time[step], parent.free[step] - size);
    }
    if (step == parent.steps || parent.time[step] > end) {
      append(end, parent.free[step - 1]);
    }
    for (; step < parent.steps; step++) {
      append(parent.time[step], parent.free[step]);
    }
    return time[0];
  }

  private void append(long from, int machines) {
    time[steps] = from;
    free[steps++] = machines;
  }
}
