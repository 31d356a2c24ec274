package dev.taut.problem.multiprocessor.workload;

import dev.taut.document.Node;

/** A solver's view of the race, in the ticks of one workload. */
public interface Progress {
  /** Whether to return now. It may pause the thread, so call it about every millisecond. */
  boolean shouldStop();

  /** Counts one iteration against the limit; false once none is left or the race is over. */
  boolean nextIteration();

  /** The shortest makespan known, or {@link Long#MAX_VALUE}. */
  long upper();

  /** The best lower bound known. */
  long lower();

  /** The starts of the shortest schedule known; only once there is one. */
  long[] best();

  /** Proposes a start for each job. */
  void offer(long[] starts);

  /** Reports that no schedule ends before {@code bound}. */
  void raise(long bound);

  /** Returns whether a bound is to be proved, even if that takes long. */
  default boolean wantsProof() {
    return false;
  }

  /** Proposes the evidence of a proof by cases. */
  default void prove(Node.Obj tree) {}
}
