package dev.taut.problem.multiprocessor.exact;

import dev.taut.check.ProofTree;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.exact.FitSearch.Answer;
import dev.taut.problem.multiprocessor.workload.Progress;

/**
 * The workload without its jobs below some size. The widest jobs then run alone (Theorem 3.2), so
 * few are left to search, and their optimum is a lower bound for the whole workload.
 */
final class WiderJobs {
  private static final long MOST_LONGS = 1 << 25;

  /** A proof of so many numbers is written and rechecked in a blink, and so kept unasked. */
  private static final long CHEAP_PROOF = 20_000;

  private final SizedJobs workload;
  private final int leastSize;
  private final int[] kept;
  private final SizedJobs searched;
  private final long soloTime;
  private final boolean whole;
  private final Progress progress;
  private final FitSearch search;
  private long shortestFound = Long.MAX_VALUE;

  WiderJobs(SizedJobs workload, int leastSize, Progress progress) {
    this.progress = progress;
    this.workload = workload;
    this.leastSize = leastSize;
    whole = workload.jobs().allMatch(job -> workload.size(job) >= leastSize);
    int mostSize = whole ? workload.machines() : workload.machines() - leastSize;
    kept =
        workload.widestFirst(
            job -> workload.size(job) >= leastSize && workload.size(job) <= mostSize);
    searched = workload.select(kept);
    soloTime =
        workload
            .jobs()
            .filter(j -> workload.size(j) > mostSize)
            .mapToLong(workload::duration)
            .sum();
    search = new FitSearch(searched, memory(), progress);
  }

  /** Whether its optimum is known to be no more than the race's bound. */
  boolean isSpent() {
    return ceiling() <= progress.lower();
  }

  /**
   * Spends about this many nodes: most on closing the gap from above, and the rest on a nearer
   * deadline, so that the bound rises even when no proof is in reach.
   */
  void advance(long nodes) {
    Answer answer = Answer.FITS;
    while (answer != Answer.UNDECIDED && !isSpent()) {
      answer = decide(ceiling() - 1, nodes);
    }
    answer = Answer.FITS;
    while (answer != Answer.UNDECIDED && ceiling() - progress.lower() > 1) {
      answer = decide(progress.lower() + (ceiling() - progress.lower()) / 5, nodes / 6);
    }
  }

  /** Up to three searches are alive at once; together they stay under half the heap. */
  private long memory() {
    long longs = Math.min(MOST_LONGS, Runtime.getRuntime().maxMemory() / Long.BYTES / 4);
    return whole ? longs : longs / 4;
  }

  private long ceiling() {
    return Math.min(shortestFound, progress.upper());
  }

  private Answer decide(long deadline, long nodes) {
    Answer answer =
        progress.shouldStop() ? Answer.UNDECIDED : search.fits(deadline - soloTime, nodes);
    if (answer == Answer.DOES_NOT_FIT) {
      if (progress.wantsProof() || deadline + 1 >= progress.upper()) {
        FitProof.of(
                workload,
                whole ? 1 : leastSize,
                deadline,
                progress.wantsProof() ? ProofTree.MOST_NUMBERS : CHEAP_PROOF,
                progress)
            .ifPresent(progress::prove);
      }
      progress.raise(deadline + 1);
    } else if (answer == Answer.FITS) {
      long[] found = search.starts();
      shortestFound = searched.makespan(found) + soloTime;
      if (whole) {
        long[] starts = new long[kept.length];
        for (int i = 0; i < kept.length; i++) {
          starts[kept[i]] = found[i];
        }
        progress.offer(starts);
      }
    }
    return answer;
  }
}
