package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.Arrays;

/**
 * A greedy rule for many jobs: whenever machines are free, fill them exactly, or as nearly as the
 * waiting sizes can. It draws on the sizes with most of their work left, so that all run out
 * together and exact fills stay possible to the end. Within a size, the longest job goes first.
 */
final class ExactFill {
  /** Each start looks at every size, and each size that runs out rebuilds a table. */
  private static final double MOST_STEPS = 1e9;

  // How a choice is scored: against needing more than two jobs, and for being wide.
  private static final double FOR_THREE_OR_MORE = 0.9;
  private static final double FOR_WIDTH = 4;

  private final Task task;
  private final SizedJobs workload;

  /** The sizes that still have a job waiting, descending. */
  private final int[] sizes;

  private int sizeCount;
  // Indexed by size: where its next job stands in the task's list, and the share of its time left.
  private final int[] next;
  private final double[] totalTime;
  private final double[] shareLeft;

  /** For each number of machines, the most that waiting sizes add up to within it. */
  private final int[] fullest;

  /** That table is current below this many machines. */
  private int known = 1;

  private ExactFill(Task task) {
    this.task = task;
    workload = task.workload;
    sizes = Arrays.stream(task.jobs).map(workload::size).distinct().toArray();
    sizeCount = sizes.length;
    next = new int[workload.machines() + 1];
    totalTime = new double[next.length];
    shareLeft = new double[next.length];
    fullest = new int[next.length];
    for (int index = task.jobs.length - 1; index >= 0; index--) {
      int size = workload.size(task.jobs[index]);
      next[size] = index;
      totalTime[size] += (double) workload.duration(task.jobs[index]);
      shareLeft[size] = 1;
    }
  }

  static boolean suits(SizedJobs workload) {
    double sizes = workload.distinctSizes().length;
    return sizes * (workload.count() + sizes * workload.machines()) <= MOST_STEPS;
  }

  static long[] starts(Task task) {
    return new ExactFill(task).run();
  }

  private long[] run() {
    long[] starts = task.newStarts();
    Timeline timeline = new Timeline(task);
    while (sizeCount > 0) {
      int gap = fullestWithin(timeline.free());
      if (gap == 0) {
        timeline.advance();
      } else {
        int job = take(bestFor(gap));
        starts[job] = timeline.now();
        timeline.start(workload.size(job), workload.duration(job));
      }
    }
    return starts;
  }

  private int fullestWithin(int free) {
    for (; known <= free; known++) {
      int index = 0;
      while (index < sizeCount && !isPartOfAFill(sizes[index], known)) {
        index++;
      }
      fullest[known] = index < sizeCount ? known : fullest[known - 1];
    }
    return fullest[free];
  }

  private boolean isPartOfAFill(int size, int gap) {
    return size <= gap && fullest[gap - size] == gap - size;
  }

  /**
   * The index of the size to start. Splitting a gap is hard to undo, so one job that fills it wins.
   */
  private int bestFor(int gap) {
    int best = 0;
    double bestScore = -1;
    for (int index = 0; index < sizeCount; index++) {
      int size = sizes[index];
      if (size == gap) {
        return index;
      }
      if (isPartOfAFill(size, gap)) {
        double partner =
            shareLeft[gap - size] > 0 ? shareLeft[gap - size] : shareLeft[size] * FOR_THREE_OR_MORE;
        double score = (shareLeft[size] + partner) * (1 + FOR_WIDTH * size / gap);
        if (score > bestScore) {
          bestScore = score;
          best = index;
        }
      }
    }
    return best;
  }

  private int take(int index) {
    int size = sizes[index];
    int job = task.jobs[next[size]++];
    shareLeft[size] -= (double) workload.duration(job) / totalTime[size];
    if (next[size] == task.jobs.length || workload.size(task.jobs[next[size]]) != size) {
      shareLeft[size] = 0;
      System.arraycopy(sizes, index + 1, sizes, index, --sizeCount - index);
      known = Math.min(known, size);
    }
    return job;
  }
}
