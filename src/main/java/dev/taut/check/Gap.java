package dev.taut.check;

/** The one place where a gap, and "optimal", follow from an objective and a bound. */
public enum Gap {
  /** The two must be equal. */
  EXACT,
  /** The two may differ by 1e-6 · max(1, objective). */
  TOLERANT;

  /** Returns (objective − bound) / objective, and 0 where the objective is 0 to a checker. */
  public static double between(double objective, double bound) {
    return objective > Tolerance.EPSILON ? Math.max(0, objective - bound) / objective : 0;
  }

  /** Returns whether the bound proves the objective optimal. */
  public boolean isClosed(double objective, double bound) {
    double allowed = this == EXACT ? 0 : Tolerance.EPSILON * Math.max(1, objective);
    return Double.isFinite(objective) && objective - bound <= allowed;
  }

  /** Returns whether a checked schedule shows the bound to be false, beyond any rounding. */
  public boolean refutes(double objective, double bound) {
    return this == EXACT
        ? bound > objective + Math.min(1e-12 * objective, Tolerance.EPSILON)
        : bound > objective && !Tolerance.same(bound, objective);
  }
}
