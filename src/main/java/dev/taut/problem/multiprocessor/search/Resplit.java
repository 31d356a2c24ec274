package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.SplittableRandom;

/** The move on lanes: pool a few jobs of two lanes, and try every other way to split them. */
final class Resplit {
  private static final int MOST_FROM_A_LANE = 5;

  private final SizedJobs workload;
  private final SplittableRandom random;
  private final int[] pool = new int[2 * MOST_FROM_A_LANE];

  /** For each subset of the pool, the time that the second lane gains if those change sides. */
  private final long[] shifts = new long[1 << pool.length];

  private int first;
  private int second;
  private int fromFirst;
  private int pooled;
  private int chosen;

  Resplit(SizedJobs workload, SplittableRandom random) {
    this.workload = workload;
    this.random = random;
  }

  /**
   * Finds the best split that leaves the tabu jobs alone, and returns what it would change in the
   * two lanes' penalised overload: infinity if there is none.
   */
  double plan(
      LaneLoads lanes, int first, int second, LaneExcess overload, long[] tabuUntil, long now) {
    this.first = first;
    this.second = second;
    pooled = 0;
    gather(lanes, first, tabuUntil, now);
    fromFirst = pooled;
    gather(lanes, second, tabuUntil, now);
    long firstLoad = lanes.load(first);
    long secondLoad = lanes.load(second);
    double best = Double.POSITIVE_INFINITY;
    int ties = 0;
    for (int subset = 1; subset < 1 << pooled; subset++) {
      int index = Integer.numberOfTrailingZeros(subset);
      long duration = workload.duration(pool[index]);
      long shift = shifts[subset & (subset - 1)] + (index < fromFirst ? duration : -duration);
      shifts[subset] = shift;
      double cost = overload.of(firstLoad - shift) + overload.of(secondLoad + shift);
      // Trading the two lanes whole, or like for like, changes nothing.
      boolean idle =
          firstLoad - shift == secondLoad || (shift == 0 && Integer.bitCount(subset) == 2);
      if (cost <= best && !idle) {
        ties = cost < best ? 1 : ties + 1;
        best = cost;
        chosen = ties == 1 || random.nextInt(ties) == 0 ? subset : chosen;
      }
    }
    return best - overload.of(firstLoad) - overload.of(secondLoad);
  }

  /** Makes the planned move, and makes one of its jobs tabu until then. */
  void apply(LaneLoads lanes, long[] tabuUntil, long until) {
    for (int index = 0; index < pooled; index++) {
      if ((chosen >> index & 1) != 0) {
        lanes.move(pool[index], index < fromFirst ? second : first);
      }
    }
    tabuUntil[pool[Integer.numberOfTrailingZeros(chosen)]] = until;
  }

  private void gather(LaneLoads lanes, int lane, long[] tabuUntil, long now) {
    int count = lanes.jobCount(lane);
    int taken = Math.min(count, MOST_FROM_A_LANE);
    int offset = count == 0 ? 0 : random.nextInt(count);
    for (int i = 0; i < taken; i++) {
      // One job from each of several even stretches of the lane, so that none is drawn twice.
      int slot = count == taken ? i : random.nextInt(i * count / taken, (i + 1) * count / taken);
      int job = lanes.job(lane, (slot + offset) % count);
      if (tabuUntil[job] <= now) {
        pool[pooled++] = job;
      }
    }
  }
}
