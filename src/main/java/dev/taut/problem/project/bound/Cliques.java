package dev.taut.problem.project.bound;

import dev.taut.document.Node;
import dev.taut.problem.project.check.Bottleneck;
import dev.taut.problem.project.check.Events;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Looks for long sets of jobs no two of which can overlap. */
final class Cliques {
  private static final int MOST_JOBS = 1_500;
  private static final int EFFORT = 60_000;
  private static final int KEPT = 3;

  private final int[] jobs;
  private final long[] length;
  private final BitSet[] clashes;

  private Cliques(Events events, int[] jobs) {
    this.jobs = jobs;
    length =
        IntStream.range(0, events.network.count).mapToLong(events.network::leastDuration).toArray();
    clashes = new BitSet[length.length];
    BitSet[] oneWay = Bottleneck.clashes(events, jobs);
    for (int at = 0; at < jobs.length; at++) {
      clashes[jobs[at]] = oneWay[at];
    }
    for (int job : jobs) {
      clashes[job].stream().forEach(other -> clashes[other].set(job));
    }
  }

  /** Returns the longest few that it finds. */
  static List<DualRow> of(Events events, BooleanSupplier proceed) {
    int[] jobs =
        IntStream.range(0, events.network.count)
            .filter(job -> events.network.leastDuration(job) > 0)
            .toArray();
    if (jobs.length == 0
        || jobs.length > MOST_JOBS
        || jobs.length * events.pathWork() > Bottleneck.MOST_WORK) {
      return List.of();
    }
    return new Cliques(events, jobs)
        .search(proceed).stream()
            .map(
                set ->
                    DualRow.of(
                        events, Node.object().put("apart", set.stream().toArray()).build(), -1))
            .toList();
  }

  /**
   * Forces a job in, drops those that can overlap it, fills up, and mostly goes on if no shorter.
   */
  private List<BitSet> search(BooleanSupplier proceed) {
    SplittableRandom random = new SplittableRandom(1);
    double mean =
        Arrays.stream(jobs).mapToDouble(job -> (double) length[job]).average().orElseThrow();
    NavigableMap<Long, BitSet> longest = new TreeMap<>();
    BitSet current = new BitSet();
    int rounds = Math.min(30 * jobs.length, 20 * EFFORT / jobs.length);
    for (int round = 0; round < rounds && proceed.getAsBoolean(); round++) {
      int forced = jobs[random.nextInt(jobs.length)];
      BitSet next = round % jobs.length == 0 ? new BitSet() : (BitSet) current.clone();
      next.and(clashes[forced]);
      next.set(forced);
      fill(next, random);
      if (round % jobs.length == 0
          || (double) (total(current) - total(next)) <= 0.3 * mean * random.nextExponential()) {
        current = next;
        longest.put(total(next), next);
        if (longest.size() > KEPT) {
          longest.pollFirstEntry();
        }
      }
    }
    return List.copyOf(longest.descendingMap().values());
  }

  private void fill(BitSet set, SplittableRandom random) {
    BitSet open = (BitSet) clashes[set.nextSetBit(0)].clone();
    set.stream().forEach(job -> open.and(clashes[job]));
    while (!open.isEmpty()) {
      int chosen = -1;
      double best = -1;
      for (int job = open.nextSetBit(0); job >= 0; job = open.nextSetBit(job + 1)) {
        double worth = (double) length[job] * (1 + random.nextDouble());
        chosen = worth > best ? job : chosen;
        best = Math.max(best, worth);
      }
      set.set(chosen);
      open.and(clashes[chosen]);
    }
  }

  private long total(BitSet set) {
    return set.stream().mapToLong(job -> length[job]).sum();
  }
}
