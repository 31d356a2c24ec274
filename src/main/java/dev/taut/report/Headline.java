package dev.taut.report;

import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.check.Gap;
import dev.taut.document.Numbers;

/** The answer in words: how good, how sure, and how much of it was rechecked with no solver. */
final class Headline {
  private Headline() {}

  /**
   * Returns the sentences.
   *
   * @param rechecked the bound that the certificate proves: positive infinity for infeasibility
   */
  static String of(Result result, String objectiveName, Gap gap, double rechecked) {
    String prover = result.boundBy().orElse("a solver");
    if (result.status() == Status.INFEASIBLE) {
      String reason = result.reason().map(why -> ": " + why.replaceFirst("\\.$", "")).orElse("");
      return "No schedule exists%s. The proof %s."
          .formatted(
              reason,
              Double.isInfinite(rechecked)
                  ? "was rechecked without a solver"
                  : "rests on the search of " + prover + ", and could not be rechecked");
    }
    double bound = result.bound().orElse(0);
    return quality(result, objectiveName, bound) + recheck(bound, gap, rechecked, prover);
  }

  /** Returns why the solve ended. */
  static String ending(Result result) {
    String why =
        switch (result.stoppedBy()) {
          case PROOF -> "proved";
          case GAP -> "reached the wanted gap";
          case TIME -> "stopped by the time limit";
          case ITERATIONS -> "used its iterations";
          case INTERRUPT -> "interrupted";
          case FINISHED -> "finished";
        };
    return why + " after " + Phrases.seconds(result.seconds());
  }

  private static String quality(Result result, String objectiveName, double bound) {
    String least = Numbers.brief(bound);
    if (result.objective().isEmpty()) {
      return "No schedule was found, nor a proof that there is none; any schedule's %s is at least %s"
          .formatted(objectiveName, least);
    }
    String found =
        Phrases.capital(objectiveName) + " " + Numbers.brief(result.objective().getAsDouble());
    return result.status() == Status.OPTIMAL
        ? found + " is optimal"
        : "%s; the optimum is at most %s lower. No schedule can go below %s"
            .formatted(found, Numbers.percent(result.gap().orElse(1)).replace("<", ""), least);
  }

  private static String recheck(double bound, Gap gap, double rechecked, String prover) {
    if (bound == 0) {
      return ". A bound of 0 needs no recheck.";
    }
    if (gap.isClosed(bound, rechecked)) {
      return ", and the whole bound was rechecked without a solver.";
    }
    return rechecked > 0
        ? ". The bound was rechecked without a solver up to %s; the remaining %s rests on the search of %s."
            .formatted(Numbers.brief(rechecked), Numbers.brief(bound - rechecked), prover)
        : ". None of the bound could be rechecked without a solver: it rests on the search of %s."
            .formatted(prover);
  }
}
