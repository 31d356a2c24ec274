package dev.taut.problem.multiprocessor.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Jobs as the solvers see them: numbered from 0, each with a size and a positive whole number of
 * ticks. A schedule of them is an array of start ticks; machines are named last.
 */
public final class SizedJobs {
  private final int machines;
  private final int[] sizes;
  private final long[] durations;

  /** Copies both arrays, which are indexed by job. */
  public SizedJobs(int machines, int[] sizes, long[] durations) {
    this.machines = machines;
    this.sizes = sizes.clone();
    this.durations = durations.clone();
  }

  public int machines() {
    return machines;
  }

  public int count() {
    return sizes.length;
  }

  public int size(int job) {
    return sizes[job];
  }

  public long duration(int job) {
    return durations[job];
  }

  public int[] sizes() {
    return sizes.clone();
  }

  public long[] durations() {
    return durations.clone();
  }

  public long area(int job) {
    return sizes[job] * durations[job];
  }

  /** Whether the job takes over half the machines, so that no two such jobs overlap. */
  public boolean isWide(int job) {
    return 2L * sizes[job] > machines;
  }

  public IntStream jobs() {
    return IntStream.range(0, sizes.length);
  }

  public long totalDuration() {
    return Arrays.stream(durations).sum();
  }

  public long longest() {
    return Arrays.stream(durations).max().orElse(0);
  }

  /** The sizes that occur, ascending. */
  public int[] distinctSizes() {
    return Arrays.stream(sizes).distinct().sorted().toArray();
  }

  /** The chosen jobs in the given order; ties keep their numbers' order. */
  public int[] sorted(IntPredicate chosen, Comparator<Integer> order) {
    return jobs().filter(chosen).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }

  /** The chosen jobs by rising key; ties keep their numbers' order. Unboxed where keys allow. */
  public int[] sortedBy(IntPredicate chosen, IntToLongFunction key) {
    int[] jobs = jobs().filter(chosen).toArray();
    long[] keys = Arrays.stream(jobs).mapToLong(key).toArray();
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(count());
    if (!Arrays.stream(keys).allMatch(each -> each << bits >> bits == each)) {
      return sorted(chosen, Comparator.comparingLong(key::applyAsLong));
    }
    Arrays.setAll(keys, at -> (keys[at] << bits) | jobs[at]);
    Arrays.sort(keys);
    Arrays.setAll(jobs, at -> (int) (keys[at] & ((1L << bits) - 1)));
    return jobs;
  }

  public int[] longestFirst() {
    return sortedBy(job -> true, job -> -durations[job]);
  }

  /** All jobs by rising start. */
  public int[] byStart(long[] starts) {
    return sortedBy(job -> true, job -> starts[job]);
  }

  /** The chosen jobs, the wider first, and among equally wide ones the longer. */
  public int[] widestFirst(IntPredicate chosen) {
    long perSize = longest() + 1;
    return sortedBy(chosen, job -> -(sizes[job] * perSize + durations[job]));
  }

  /** The listed jobs alone, renumbered in the list's order. */
  public SizedJobs select(int[] jobs) {
    return new SizedJobs(
        machines,
        Arrays.stream(jobs).map(this::size).toArray(),
        Arrays.stream(jobs).mapToLong(this::duration).toArray());
  }

  public long makespan(long[] starts) {
    long makespan = 0;
    for (int job = 0; job < starts.length; job++) {
      makespan = Math.max(makespan, starts[job] + durations[job]);
    }
    return makespan;
  }
}
