package dev.taut.api;

/** What became of one solver. */
public enum Outcome {
  /** Its bound closed the gap, or it proved the instance infeasible. */
  PROVED,
  /** It ran to its own end without a proof. */
  FINISHED,
  /** A limit or the end of the race stopped it. */
  STOPPED,
  /** It never ran. */
  SKIPPED,
  /** It died, hung, or claimed something that a check refuted. */
  FAILED
}
