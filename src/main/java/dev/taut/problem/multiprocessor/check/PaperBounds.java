package dev.taut.problem.multiprocessor.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Wu and Wang's five lower bounds for jobs that remain when the machines become ready at given
 * times, with the corrections that models/multiprocessor.md lists.
 */
public final class PaperBounds {
  private final SizedJobs jobs;
  private final long[] ready;
  private final int machines;
  private final int[] longestFirst;

  /** Takes each machine's ready time, ascending; the makespan includes the latest of them. */
  public PaperBounds(SizedJobs remaining, long[] ready) {
    this.jobs = remaining;
    this.ready = ready.clone();
    machines = remaining.machines();
    longestFirst = jobs.longestFirst();
  }

  /** The bounds before any job has started. */
  public static PaperBounds atRoot(SizedJobs workload) {
    return new PaperBounds(workload, new long[workload.machines()]);
  }

  /** The largest of the five. */
  public long best() {
    return LongStream.of(area(), bySize(), byLongest(), byWidth(), byLpt()).max().orElseThrow();
  }

  /** LB1: all work spread evenly. */
  public long area() {
    long work = jobs.jobs().mapToLong(jobs::area).sum() + Arrays.stream(ready).sum();
    return Math.max(ready[machines - 1], ceilDiv(work, machines));
  }

  /** LB2: the jobs of one size alone, or all the wide jobs end to end. */
  public long bySize() {
    long bound = 0;
    long wide = 0;
    int[] order = jobs.widestFirst(job -> true);
    for (int from = 0, to = 0; from < order.length; from = to) {
      int size = jobs.size(order[from]);
      while (to < order.length && jobs.size(order[to]) == size) {
        to++;
      }
      long[] durations = Arrays.stream(order, from, to).mapToLong(jobs::duration).toArray();
      if (jobs.isWide(order[from])) {
        wide += Arrays.stream(durations).sum();
        bound = Math.max(bound, ready[size - 1] + wide);
      } else {
        bound = Math.max(bound, ready[size - 1] + durations[0]);
        bound = Math.max(bound, twoShareALane(Arrays.stream(durations), size));
      }
    }
    return bound;
  }

  /** LB3: the longest pieces fill the machines, so something must follow one of them. */
  public long byLongest() {
    LongStream pieces =
        Arrays.stream(longestFirst)
            .boxed()
            .flatMapToLong(
                job -> LongStream.generate(() -> jobs.duration(job)).limit(jobs.size(job)));
    return Math.max(twoShareALane(pieces.limit(machines + 1L), 1), afterTheLongest());
  }

  /** LB4: jobs of size e and more run alone but for the narrowest, for each e above m/2. */
  public long byWidth() {
    long[] time = new long[machines + 1];
    long[] longest = new long[machines + 1];
    for (Block block : blocks()) {
      time[block.size] += block.duration;
      longest[block.size] = Math.max(longest[block.size], block.duration);
    }
    long[] spill = new long[machines + 1];
    for (int size = 1; 2 * size < machines; size++) {
      spill[size] = Math.max(0, spill[size - 1] + size * (time[size] - time[machines - size]));
    }
    long large = Arrays.stream(time, machines / 2 + 1, machines + 1).sum();
    long middleArea = machines % 2 == 0 ? machines / 2 * time[machines / 2] : 0;
    long middleLongest = machines % 2 == 0 ? longest[machines / 2] : 0;
    long bound = 0;
    for (int edge = machines / 2 + 1; edge <= machines; edge++) {
      int narrow = machines - edge;
      long rest = Math.max(middleLongest, ceilDiv(spill[narrow] + middleArea, machines));
      bound = Math.max(bound, large + rest);
      large -= time[edge];
      middleArea += edge * time[edge] + narrow * time[narrow];
      middleLongest = Math.max(middleLongest, Math.max(longest[edge], longest[narrow]));
    }
    return ready[0] + bound;
  }

  /** LB5: longest-first on single-machine pieces, divided by its worst-case ratio. */
  public long byLpt() {
    return LptBound.of(jobs, longestFirst, ready);
  }

  /** With l lanes, two of the l + 1 longest share one. A lane's ready time counts as a job. */
  private long twoShareALane(LongStream durations, int size) {
    int lanes = machines / size;
    LongStream busy =
        IntStream.rangeClosed(1, lanes).mapToLong(i -> ready[i * size - 1] - ready[0]);
    long[] all = LongStream.concat(durations, busy).sorted().toArray();
    int last = all.length - lanes;
    return ready[0] + all[last] + (last > 0 ? all[last - 1] : 0);
  }

  private long afterTheLongest() {
    long[] working = new long[machines];
    int used = 0;
    long bound = 0;
    for (Block block : blocks()) {
      int placed = Math.min(block.size, machines - used);
      Arrays.fill(working, used, used + placed, block.duration);
      used += placed;
      if (placed < block.size) {
        bound = Math.max(bound, working[machines - (block.size - placed)] + block.duration);
      }
    }
    return ready[0] + bound;
  }

  private record Block(int size, long duration) {}

  /** The jobs, and the steps of the ready times as further jobs; longest first. */
  private List<Block> blocks() {
    return Stream.concat(
            Arrays.stream(longestFirst).mapToObj(j -> new Block(jobs.size(j), jobs.duration(j))),
            IntStream.range(1, machines)
                .filter(k -> ready[k] > ready[k - 1])
                .mapToObj(k -> new Block(machines - k, ready[k] - ready[k - 1])))
        .sorted(Comparator.comparingLong(block -> -block.duration))
        .toList();
  }

  static long ceilDiv(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
