package dev.taut.problem.preemptive.bound;

import dev.taut.problem.preemptive.dispatch.Workload;
import java.util.Arrays;

/**
 * How far the work exceeds the machines at each checkpoint: every release date, then the deadline.
 *
 * <p>Picture each job running without a break from its release. What lies after a checkpoint in
 * that picture cannot be done before it in any schedule, and the overload is that work less the
 * machine time from the checkpoint to the deadline. Durations fit exactly when no overload is above
 * 0. It starts with every job at its minimum duration.
 */
final class Overload {

  private final double[] checkpoints;
  private final double[] overload;
  private final double[] added;
  private final int[] running;
  private final double[] shortestEnd;
  private final double[] room;

  Overload(Workload workload, double deadline) {

    int last = workload.stages();
    checkpoints = new double[last + 1];
    Arrays.setAll(checkpoints, stage -> stage < last ? workload.time(stage) : deadline);
    overload = new double[last + 1];
    added = new double[last + 1];
    running = new int[last + 1];
    shortestEnd = new double[workload.jobs()];
    room = new double[workload.jobs()];
    for (int job = 0; job < workload.jobs(); job++) {
      mark(workload.release(job), workload.minDuration(job), 0, last);
      shortestEnd[job] = workload.release(job) + workload.minDuration(job);
      room[job] = workload.room(job);
    }
    sweep(0, last);
    Arrays.setAll(overload, at -> added[at] - workload.machines() * (deadline - checkpoints[at]));
  }

  /** The overload at a checkpoint. */
  double at(int checkpoint) {
    return overload[checkpoint];
  }

  /** The latest checkpoint with the greatest overload. */
  int worst() {
    return DeadlineSearch.greatest(overload);
  }

  /** The last checkpoint strictly before a time, or −1. */
  int before(double time) {
    return before(time, 0, checkpoints.length - 1);
  }

  /**
   * What a job adds to a checkpoint's overload by growing from its minimum to its full duration.
   */
  double growth(int job, int checkpoint) {
    double hidden = checkpoints[checkpoint] - shortestEnd[job];
    return Math.max(0, room[job] - Math.max(0, hidden));
  }

  /**
   * Grows the jobs to their full durations one by one, and notes after each the worst checkpoint
   * and its overload. A job adds no more to a later checkpoint than to an earlier one, so the worst
   * only ever moves back in time, and halving the jobs finds them all in O((n + releases) log n)
   * steps. Leaves the overloads undefined.
   */
  void growInTurn(int[] order, int[] worst, double[] peak) {
    grow(order, 0, order.length - 1, 0, worst(), worst, peak);
  }

  /**
   * On entry, the overloads from {@code low} to {@code high} count the jobs before {@code first}.
   */
  private void grow(
      int[] order, int first, int last, int low, int high, int[] worst, double[] peak) {
    if (low == high) {
      for (int place = first; place <= last; place++) {
        overload[low] += growth(order[place], low);
        worst[place] = low;
        peak[place] = overload[low];
      }
    } else if (first <= last) {
      int middle = (first + last) >>> 1;
      Arrays.fill(added, low, high + 1, 0);
      Arrays.fill(running, low, high + 1, 0);
      for (int place = first; place <= middle; place++) {
        int job = order[place];
        mark(shortestEnd[job], room[job], low, high);
      }
      sweep(low, high);
      int split = low;
      for (int at = low + 1; at <= high; at++) {
        split = overload[at] + added[at] >= overload[split] + added[split] ? at : split;
      }
      double shared = overload[split];
      for (int at = low; at <= split; at++) {
        overload[at] += added[at];
      }
      worst[middle] = split;
      peak[middle] = overload[split];
      grow(order, middle + 1, last, low, split, worst, peak);
      overload[split] = shared;
      grow(order, first, middle - 1, split, high, worst, peak);
    }
  }

  /** Notes a stretch of work at the checkpoints before its two ends, for {@link #sweep}. */
  private void mark(double start, double length, int low, int high) {
    int beforeEnd = length > 0 ? before(start + length, low, high) : -1;
    if (beforeEnd < low) {
      return;
    }
    if (start >= checkpoints[beforeEnd]) {
      added[beforeEnd] += length;
      return;
    }
    added[beforeEnd] += length - (checkpoints[beforeEnd] - start);
    running[beforeEnd]++;
    int beforeStart = before(start, low, beforeEnd);
    if (beforeStart >= low) {
      added[beforeStart] -= start - checkpoints[beforeStart];
      running[beforeStart]--;
    }
  }

  /** Turns the marks into the work that lies after each checkpoint. */
  private void sweep(int low, int high) {
    for (int at = high - 1; at >= low; at--) {
      added[at] += added[at + 1] + running[at + 1] * (checkpoints[at + 1] - checkpoints[at]);
      running[at] += running[at + 1];
    }
  }

  // Not Arrays.binarySearch: the deadline may equal the last release, and either could be found.
  private int before(double time, int low, int high) {
    int below = low - 1;
    int above = high + 1;
    while (above - below > 1) {
      int middle = (below + above) >>> 1;
      if (checkpoints[middle] < time) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return below;
  }
}
