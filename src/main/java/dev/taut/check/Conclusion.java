package dev.taut.check;

/**
 * What a certificate proves.
 *
 * @param bound the lower bound, rounded down; positive infinity if no schedule exists
 * @param reason for infeasibility, why, in words that a planner can act on; otherwise empty
 */
public record Conclusion(double bound, String reason) {
  public static Conclusion atLeast(double bound) {
    return new Conclusion(bound, "");
  }

  public static Conclusion infeasible(String reason) {
    return new Conclusion(Double.POSITIVE_INFINITY, reason);
  }

  public boolean isInfeasible() {
    return bound == Double.POSITIVE_INFINITY;
  }
}
