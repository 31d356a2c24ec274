package dev.taut.compare.folder;

import dev.taut.api.Certificate;
import dev.taut.api.Result;
import dev.taut.check.Gap;
import dev.taut.document.Words;
import java.util.Optional;

/** What a run's "optimal" or "infeasible" rests on. */
public enum Proof {
  /** The certificate alone. */
  RECHECKED_WHOLE,
  /** In part, a solver's search. */
  PROVED_BY_A_SOLVER;

  /** Takes a result of our own race, which has rechecked its certificate. */
  static Optional<Proof> of(Result result, Gap gap) {
    double certified = result.certificate().map(Certificate::bound).orElse(0.0);
    return switch (result.status()) {
      case OPTIMAL -> of(gap.isClosed(result.objective().orElse(0), certified));
      case INFEASIBLE -> of(certified == Double.POSITIVE_INFINITY);
      case FEASIBLE, UNKNOWN -> Optional.empty();
    };
  }

  private static Optional<Proof> of(boolean whole) {
    return Optional.of(whole ? RECHECKED_WHOLE : PROVED_BY_A_SOLVER);
  }

  /** Returns the proof as tables spell it. */
  public String label() {
    return Words.of(this).replace('_', ' ');
  }
}
