package dev.taut.problem.multiprocessor.exact;

import dev.taut.problem.multiprocessor.check.FitRules;
import dev.taut.problem.multiprocessor.check.Rooms;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.check.UsableRoom;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.problem.multiprocessor.workload.Progress;
import java.util.Arrays;

/**
 * Decides whether a workload fits before a deadline, by depth-first search over job orders. Whether
 * a node fits depends only on its jobs and rooms, never on the path to it, which is why the pruning
 * rules can be combined and why a search that ran out of nodes resumes cheaply.
 */
final class FitSearch {
  enum Answer {
    FITS,
    DOES_NOT_FIT,
    UNDECIDED
  }

  /** The mean subtree size from which a node is worth the paper's five bounds. */
  private static final int LARGE_SUBTREE = 2000;

  /** Nodes × jobs × machines in an iteration, which makes it about half a millisecond. */
  private static final int WORK_PER_ITERATION = 40_000;

  private final SizedJobs workload;
  private final Progress progress;
  private final int nodesPerIteration;
  private final WeightedWork[] weights;
  private final UsableRoom usable;
  private final DeadEnds deadEnds;
  private final long[] remaining;
  private final Level[] levels;
  private final int[] order;
  private long nodes;
  private long nodeLimit;

  /** The node being visited at one depth. */
  private static final class Level {
    final long[] room;
    final long[] equivalentRoom;
    final int[] jobs;
    final int[] children;
    final double[] promise;
    final double[] work;
    double meanSubtree;

    Level(int machines, int jobsLeft, int weightCount) {
      room = new long[machines];
      equivalentRoom = new long[machines];
      jobs = new int[jobsLeft];
      children = new int[jobsLeft];
      promise = new double[jobsLeft];
      work = new double[weightCount];
    }
  }

  /**
   * Identical jobs should have adjacent numbers, so that only one of them is branched on. {@code
   * memory} is the most longs to spend on dead ends.
   */
  FitSearch(SizedJobs workload, long memory, Progress progress) {
    this.workload = workload;
    this.progress = progress;
    int count = workload.count();
    nodesPerIteration = 1 + WORK_PER_ITERATION / (1 + count * workload.machines());
    weights =
        NodeBounds.atRoot(workload, progress::shouldStop).stream()
            .map(set -> new WeightedWork(workload, set))
            .toArray(WeightedWork[]::new);
    usable = new UsableRoom(workload);
    remaining = new long[count / Long.SIZE + 1];
    deadEnds = new DeadEnds(remaining.length, workload.machines(), memory);
    levels = new Level[count + 1];
    Arrays.setAll(levels, depth -> new Level(workload.machines(), count - depth, weights.length));
    order = new int[count];
    Arrays.setAll(levels[0].jobs, job -> job);
    Arrays.setAll(levels[0].work, w -> workload.jobs().mapToDouble(weights[w]::work).sum());
    workload.jobs().forEach(this::toggle);
  }

  Answer fits(long deadline, long nodeBudget) {
    nodeLimit = nodes + nodeBudget;
    Arrays.fill(levels[0].room, deadline);
    return deadline < 0 ? Answer.DOES_NOT_FIT : visit(0);
  }

  /** The schedule behind the last {@link Answer#FITS}. */
  long[] starts() {
    return ListRule.starts(workload, order);
  }

  private Answer visit(int depth) {
    Level level = levels[depth];
    if (level.jobs.length == 0) {
      return Answer.FITS;
    }
    long nodesBefore = nodes++;
    if (nodes > nodeLimit || (nodes % nodesPerIteration == 0 && !progress.nextIteration())) {
      return Answer.UNDECIDED;
    }
    usable.round(level.jobs, level.room, level.equivalentRoom);
    Answer answer = isRefuted(level) ? Answer.DOES_NOT_FIT : branch(depth);
    if (answer == Answer.DOES_NOT_FIT) {
      deadEnds.add(remaining, level.equivalentRoom);
    }
    level.meanSubtree += ((double) (nodes - nodesBefore) - level.meanSubtree) / 32;
    return answer;
  }

  private boolean isRefuted(Level level) {
    for (int job : level.jobs) {
      if (workload.duration(job) > level.room[workload.size(job) - 1]) {
        return true;
      }
    }
    for (int w = 0; w < weights.length; w++) {
      if (weights[w].spare(level.room, level.work[w]) < 0) {
        return true;
      }
    }
    return level.meanSubtree > LARGE_SUBTREE
        && FitRules.paperRefutes(workload, level.jobs, level.room);
  }

  private Answer branch(int depth) {
    Level level = levels[depth];
    Level next = levels[depth + 1];
    int children = rankChildren(level, next.room);
    Answer answer = Answer.DOES_NOT_FIT;
    for (int rank = 0; rank < children && answer == Answer.DOES_NOT_FIT; rank++) {
      int index = level.children[rank];
      int job = level.jobs[index];
      Rooms.place(level.room, workload.size(job), workload.duration(job), next.room);
      toggle(job);
      if (!deadEnds.covers(remaining, next.room)) {
        System.arraycopy(level.jobs, 0, next.jobs, 0, index);
        System.arraycopy(level.jobs, index + 1, next.jobs, index, next.jobs.length - index);
        for (int w = 0; w < weights.length; w++) {
          next.work[w] = level.work[w] - weights[w].work(job);
        }
        order[depth] = job;
        answer = visit(depth + 1);
      }
      toggle(job);
    }
    return answer;
  }

  /** Lists the children that survive the cheap rules, those with most time to spare first. */
  private int rankChildren(Level level, long[] scratch) {
    long dominated = Rooms.afterEarliestEnd(level.room, workload, level.jobs);
    int count = 0;
    for (int index = 0; index < level.jobs.length; index++) {
      int job = level.jobs[index];
      if (level.room[workload.size(job) - 1] <= dominated
          || (index > 0 && areAlike(job, level.jobs[index - 1]))) {
        continue;
      }
      Rooms.place(level.room, workload.size(job), workload.duration(job), scratch);
      double spare = Double.MAX_VALUE;
      for (int w = 0; w < weights.length && spare >= 0; w++) {
        WeightedWork weighted = weights[w];
        double byThese = weighted.spare(scratch, level.work[w] - weighted.work(job));
        spare = byThese < spare ? byThese : spare;
      }
      if (spare >= 0) {
        int rank = count++;
        for (; rank > 0 && level.promise[rank - 1] < spare - WeightedWork.TIE; rank--) {
          level.promise[rank] = level.promise[rank - 1];
          level.children[rank] = level.children[rank - 1];
        }
        level.promise[rank] = spare;
        level.children[rank] = index;
      }
    }
    return count;
  }

  private boolean areAlike(int job, int other) {
    return workload.size(job) == workload.size(other)
        && workload.duration(job) == workload.duration(other);
  }

  private void toggle(int job) {
    remaining[job / Long.SIZE] ^= 1L << job;
  }
}
