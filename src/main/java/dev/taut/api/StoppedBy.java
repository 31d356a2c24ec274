package dev.taut.api;

/** Why a solve ended. */
public enum StoppedBy {
  /** Optimality or infeasibility was proved. */
  PROOF,
  /** The wanted gap was reached. */
  GAP,
  /** The time limit passed. */
  TIME,
  /** The searches used their iterations. */
  ITERATIONS,
  /** The user cancelled it. */
  INTERRUPT,
  /** No solver had anything left to do. */
  FINISHED
}
