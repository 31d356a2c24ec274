package dev.taut.api;

/** What a solve found. {@link StoppedBy} says why it ended. */
public enum Status {
  /** A schedule whose objective meets the bound. */
  OPTIMAL,
  /** A schedule, with a gap to the bound. */
  FEASIBLE,
  /** A proof that no schedule exists. */
  INFEASIBLE,
  /** Neither a schedule nor a proof that there is none. */
  UNKNOWN
}
