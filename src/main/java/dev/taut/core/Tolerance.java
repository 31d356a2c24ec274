package dev.taut.core;

/** How close two numbers must be for a checker. NaN passes no comparison. */
public final class Tolerance {
  public static final double EPSILON = 1e-6;

  private Tolerance() {}

  /** For times: whether a ≤ b, give or take 1e-6 or a billionth of b. */
  public static boolean atMost(double a, double b) {
    return a <= b + Math.max(EPSILON, 1e-9 * Math.abs(b));
  }

  /** For amounts: whether a equals b to within 1e-6 · max(1, |b|). */
  public static boolean same(double a, double b) {
    return Double.isFinite(b) && Math.abs(a - b) <= EPSILON * Math.max(1, Math.abs(b));
  }
}
