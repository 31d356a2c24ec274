package dev.taut.api;

import java.util.List;

/** What a recheck of a result, with no solver, found. Only Taut implements it. */
public interface Verification {
  /** Returns whether everything that can be rechecked holds. */
  boolean accepted();

  /**
   * Returns the bound that the certificate proves: positive infinity if it proves infeasibility,
   * and 0 if there is none or the result is rejected. The rest of a bound rests on a solver's
   * search.
   */
  double recheckedBound();

  /** Returns whether the result is optimal or infeasible, and its certificate alone proves that. */
  default boolean recheckedWhole() {
    return false;
  }

  /** Returns sentences on what was rechecked and what was not, or on the fault. */
  List<String> findings();
}
