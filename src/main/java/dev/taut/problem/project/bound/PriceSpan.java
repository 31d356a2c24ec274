package dev.taut.problem.project.bound;

import dev.taut.problem.project.check.Events;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The part of a schedule whose work on a bottleneck gives the best bound.
 *
 * @param from the tick at which it begins
 * @param tail how many ticks before the makespan it ends
 * @param makespan the bound
 */
record PriceSpan(long from, long tail, long makespan) {
  /** How many jobs one pass over the candidates may weigh. */
  private static final int EFFORT = 40_000;

  /** Moves its two ends in turn, each to the best of the jobs' heads or tails. */
  static PriceSpan best(Events events, DualRow row) {
    int[] jobs =
        IntStream.range(0, events.network.count)
            .filter(job -> row.bottleneck().weight()[job][0] > 0)
            .toArray();
    int most = Math.max(2, EFFORT / events.network.count);
    long[] heads =
        sample(Arrays.stream(jobs).mapToLong(job -> events.earliest[Events.start(job)]), most);
    long[] tails = sample(Arrays.stream(jobs).mapToLong(job -> events.tail[Events.end(job)]), most);
    PriceSpan best = new PriceSpan(0, 0, row.load());
    for (long known = -1; best.makespan > known; ) {
      known = best.makespan;
      for (long from : heads) {
        best = best.or(events, row, from, best.tail);
      }
      for (long tail : tails) {
        best = best.or(events, row, best.from, tail);
      }
    }
    return best;
  }

  private PriceSpan or(Events events, DualRow row, long otherFrom, long otherTail) {
    long other = row.bottleneck().makespan(events, otherFrom, otherTail);
    return other > makespan ? new PriceSpan(otherFrom, otherTail, other) : this;
  }

  /** Returns about so many of the values, closer together among the least. */
  private static long[] sample(LongStream values, int most) {
    long[] all = values.filter(value -> value < 1L << 53).distinct().sorted().toArray();
    return all.length <= most
        ? all
        : IntStream.range(0, most)
            .mapToLong(at -> all[(int) ((long) all.length * at * at / most / most)])
            .distinct()
            .toArray();
  }
}
