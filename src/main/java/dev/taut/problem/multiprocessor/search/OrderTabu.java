package dev.taut.problem.multiprocessor.search;

import java.util.SplittableRandom;

/**
 * Tabu search on the priorities of a task, scored by the overrun past a target below the best
 * makespan. It samples moves and takes the first within a random threshold; the job that a
 * worsening move displaced is then tabu, unless moving it gives the least overrun yet.
 */
final class OrderTabu {
  private static final int NEARBY = 10;
  private static final int TENURE = 20;

  /** Jobs placed between two looks at the clock. */
  private static final int WORK_PER_ITERATION = 2000;

  private final Task task;
  private final Priorities priorities;
  private final PriorityDispatcher dispatcher;
  private final SplittableRandom random;
  private final long[] tabuUntil;
  private long moves;
  private long target;
  private double overrun;
  private double leastOverrun;
  private int lastToEnd;

  OrderTabu(Task task, int[] order, SplittableRandom random) {
    this.task = task;
    this.random = random;
    priorities = new Priorities(task.workload, order);
    dispatcher = new PriorityDispatcher(task);
    tabuUntil = new long[task.workload.count()];
  }

  /**
   * Goes on from where the last call stopped.
   *
   * @param work about how many jobs to place in all
   * @param threshold the mean worsening allowed at first; it falls to a fifth
   */
  void run(Elite elite, Weights weights, long work, double threshold) {
    int count = priorities.count();
    if (count < 2 || task.fixedEnd >= elite.makespan()) {
      return;
    }
    aim(elite, weights);
    int movesEach = Math.max(1, WORK_PER_ITERATION / count);
    long iterations = work / ((long) movesEach * count);
    for (long done = 0; done < iterations && elite.mayContinue(); done++) {
      double allowed = threshold * (1 - 0.8 * done / iterations);
      for (int move = 0; move < movesEach; move++) {
        if (step(weights, allowed) && dispatcher.makespan() < elite.makespan()) {
          elite.offer(dispatcher.starts());
          aim(elite, weights);
        }
      }
    }
    aim(elite, weights);
  }

  /** Sets the target halfway between the best makespan and the bound. */
  private void aim(Elite elite, Weights weights) {
    target = elite.makespan() - 1 - elite.gap() / 2;
    overrun = dispatcher.overrun(priorities, target, weights, Double.MAX_VALUE);
    leastOverrun = overrun;
    lastToEnd = dispatcher.lastToEnd();
    elite.offer(dispatcher.starts());
  }

  /** Tries one move, and says whether it was taken. */
  private boolean step(Weights weights, double threshold) {
    int count = priorities.count();
    int from = random.nextInt(16) == 0 ? lastToEnd : random.nextInt(count);
    int to =
        random.nextBoolean()
            ? random.nextInt(count)
            : Math.floorMod(from + random.nextInt(-NEARBY, NEARBY + 1), count);
    if (from == to) {
      return false;
    }
    PriorityMove move = random.nextInt(3) == 0 ? PriorityMove.SHIFT : PriorityMove.SWAP;
    int job = priorities.jobAt(from);
    boolean tabu = tabuUntil[job] > ++moves || tabuUntil[priorities.jobAt(to)] > moves;
    double limit = tabu ? leastOverrun : overrun + threshold * random.nextExponential();
    move.apply(priorities, from, to);
    double found = dispatcher.overrun(priorities, target, weights, limit);
    if (found > limit) {
      move.apply(priorities, to, from);
      return false;
    }
    if (found > overrun) {
      tabuUntil[job] = moves + TENURE;
    }
    overrun = found;
    leastOverrun = Math.min(leastOverrun, found);
    lastToEnd = dispatcher.lastToEnd();
    return true;
  }
}
