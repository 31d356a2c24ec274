package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.SplittableRandom;

/**
 * Tabu search for jobs that all have one size, which is P||Cmax. It re-splits pairs of lanes to
 * remove the overload past a target just below the best makespan. Moves that change no overload are
 * always taken, since they carry spare time to where it is needed.
 */
final class LaneTabu {
  private static final int MOVES_PER_ITERATION = 100;
  private static final double HEAT = 0.3;
  private static final int TENURE = 10;
  private static final int COOLING_PERIOD = 2000;

  private final SizedJobs workload;
  private final SplittableRandom random;
  private final Resplit resplit;
  private final long[] tabuUntil;
  private long moves;

  LaneTabu(SizedJobs workload, SplittableRandom random) {
    this.workload = workload;
    this.random = random;
    resplit = new Resplit(workload, random);
    tabuUntil = new long[workload.count()];
  }

  void run(Elite elite) {
    elite.catchUp();
    LaneLoads lanes = new LaneLoads(workload, elite.starts());
    double meanDuration = (double) workload.totalDuration() / workload.count();
    // The spacing of the durations, which is the scale of what a swap changes.
    double grain = Math.max(1, meanDuration / workload.count());
    for (long iteration = 0; lanes.count() > 1 && elite.mayContinue(); iteration++) {
      long best = Math.min(elite.makespan(), elite.progress.upper());
      LaneExcess overload = new LaneExcess(best - 1 - (best - elite.progress.lower()) / 8);
      double heat = 1 - (iteration % COOLING_PERIOD) / (double) COOLING_PERIOD;
      int over = 0;
      for (int move = 0; move < MOVES_PER_ITERATION + lanes.count() && over >= 0; move++) {
        step(lanes, over, overload, grain * HEAT * heat * heat);
        over = nextAtLeast(lanes, over, best, move);
      }
      if (over < 0) {
        elite.offer(lanes.starts());
      }
    }
  }

  /** A lane that is no shorter than the best makespan, or −1. Changes lane now and then. */
  private int nextAtLeast(LaneLoads lanes, int current, long best, int move) {
    if (lanes.load(current) >= best && move % 16 != 0) {
      return current;
    }
    for (int i = 1; i <= lanes.count(); i++) {
      int lane = (current + i) % lanes.count();
      if (lanes.load(lane) >= best) {
        return lane;
      }
    }
    return -1;
  }

  private void step(LaneLoads lanes, int overloaded, LaneExcess overload, double threshold) {
    int first = random.nextBoolean() ? overloaded : random.nextInt(lanes.count());
    int second = (first + random.nextInt(1, lanes.count())) % lanes.count();
    double change = resplit.plan(lanes, first, second, overload, tabuUntil, ++moves);
    if (change <= 0 || change <= threshold * random.nextExponential()) {
      resplit.apply(lanes, tabuUntil, change > 0 ? moves + TENURE : 0);
    }
  }
}
