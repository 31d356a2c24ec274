package dev.taut.portfolio;

import dev.taut.check.CertificateData;
import dev.taut.check.Gap;
import dev.taut.check.Solution;
import java.util.Optional;

/**
 * The best that is known at one moment.
 *
 * @param schedule the best checked schedule
 * @param objective its objective, or positive infinity
 * @param foundBy who found it
 * @param bound the best bound; positive infinity once the instance is proved infeasible
 * @param boundBy who proved it
 * @param proof the best certificate
 * @param reason why the instance is infeasible
 */
record Standing(
    Optional<Solution> schedule,
    double objective,
    String foundBy,
    double bound,
    String boundBy,
    CertificateData proof,
    String reason) {
  boolean isInfeasible() {
    return bound == Double.POSITIVE_INFINITY;
  }

  /** Returns the bound, or only its certified part. */
  double trustedBound(boolean certified) {
    return certified ? Math.min(proof.bound(), objective) : bound;
  }

  boolean isSettled(Gap gap) {
    return isInfeasible() || gap.isClosed(objective, bound);
  }
}
