package dev.taut.check;

/** The one place where a gap, and "optimal", follow from an objective and a bound. */
public enum Gap {
  /** The two must be equal. */
  EXACT,
  /** The two may differ by {@link Tolerance#amount}. */
  TOLERANT;

  /** Returns (objective − bound) / objective, and 0 where the objective is 0. */
  public static double share(double objective, double bound) {
    return objective > 0 ? Math.max(0, objective - bound) / objective : 0;
  }

  /** Returns the gap that a result states: the {@link #share}, or 0 for an objective near 0. */
  public static double between(double objective, double bound) {
    return objective > Tolerance.EPSILON ? share(objective, bound) : 0;
  }

  /** Returns whether the bound proves the objective optimal. */
  public boolean isClosed(double objective, double bound) {
    double allowed = this == EXACT ? 0 : Tolerance.amount(objective);
    return Double.isFinite(objective) && objective - bound <= allowed;
  }

  /**
   * Returns whether a checked schedule and the bound contradict each other, beyond any rounding.
   */
  public boolean refutes(double objective, double bound) {
    return this == EXACT
        ? bound > objective + Math.min(Tolerance.lastDigits(objective), Tolerance.EPSILON)
        : bound > objective && !Tolerance.same(bound, objective);
  }
}
