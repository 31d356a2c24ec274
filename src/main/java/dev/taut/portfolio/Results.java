package dev.taut.portfolio;

import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.api.StoppedBy;
import dev.taut.check.CertificateData;
import dev.taut.check.Gap;
import dev.taut.check.ResultData;
import dev.taut.problem.Posed;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Turns a race's standing into a result. */
final class Results {
  private Results() {}

  static Result of(
      Posed<?> posed, Board board, List<Entrant> entrants, StoppedBy stoppedBy, double seconds) {
    Standing standing = board.standing();
    boolean settled = standing.isSettled(posed.gap());
    boolean scheduled = standing.schedule().isPresent();
    Status status =
        scheduled
            ? (settled ? Status.OPTIMAL : Status.FEASIBLE)
            : (settled ? Status.INFEASIBLE : Status.UNKNOWN);
    String neverRan =
        settled ? "the answer was proved before its turn" : "the race ended before its turn";
    CertificateData proof = standing.proof();
    return new ResultData(
        posed.problem().name(),
        status,
        settled ? StoppedBy.PROOF : stoppedBy,
        finite(standing.objective()),
        finite(standing.bound()),
        scheduled
            ? OptionalDouble.of(Gap.between(standing.objective(), standing.bound()))
            : OptionalDouble.empty(),
        rounded(seconds),
        standing.schedule().map(posed::dated),
        scheduled ? Optional.of(standing.foundBy()) : Optional.empty(),
        Optional.of(standing.boundBy()),
        Optional.of(
            new CertificateData(
                proof.kind(), Math.min(proof.bound(), standing.bound()), proof.evidence())),
        standing.isInfeasible() ? Optional.of(standing.reason()) : Optional.empty(),
        entrants.stream()
            .map(
                each ->
                    each.report(
                        settled && each.name.equals(standing.boundBy()),
                        standing.objective(),
                        neverRan))
            .toList(),
        board.history().all(),
        Stream.concat(posed.warnings().stream(), board.warnings().stream()).toList());
  }

  static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Returns seconds to the millisecond. */
  static double rounded(double seconds) {
    return Math.rint(seconds * 1000) / 1000;
  }
}
