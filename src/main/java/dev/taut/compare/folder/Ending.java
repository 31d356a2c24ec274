package dev.taut.compare.folder;

import dev.taut.document.Words;

/** How a run ended. Each run has exactly one ending, so the counts add up to the runs. */
public enum Ending {
  /** It proved its schedule optimal. */
  PROVED,
  /** It proved that there is no schedule. */
  INFEASIBLE,
  /** The time limit stopped it with a schedule and no proof. */
  TIMED_OUT,
  /** It ended before the time limit with a schedule and no proof. */
  UNPROVED,
  /** It ended with neither a schedule nor a proof. */
  NO_SCHEDULE,
  /** Its solvers declined the instance, such as for its size. */
  SKIPPED,
  /** Its solvers died, or claimed something that a check refuted. */
  FAILED;

  /** Returns the ending as tables spell it. */
  public String label() {
    return Words.of(this).replace('_', ' ');
  }

  public boolean isProof() {
    return this == PROVED || this == INFEASIBLE;
  }
}
