package dev.taut.core;

/**
 * What a certificate proves.
 *
 * @param bound the lower bound, rounded down; positive infinity if no schedule exists
 * @param reason for infeasibility, why, in words that a planner can act on; otherwise empty
 */
public record Proven(double bound, String reason) {
  public static Proven atLeast(double bound) {
    return new Proven(bound, "");
  }

  public static Proven infeasible(String reason) {
    return new Proven(Double.POSITIVE_INFINITY, reason);
  }

  public boolean isInfeasible() {
    return bound == Double.POSITIVE_INFINITY;
  }
}
