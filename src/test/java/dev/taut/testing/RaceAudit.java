package dev.taut.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Outcome;
import dev.taut.api.Result;
import dev.taut.api.SolverReport;
import dev.taut.api.Status;
import dev.taut.api.Verification;
import dev.taut.document.Node;
import dev.taut.document.json.JsonReader;
import dev.taut.document.json.JsonWriter;
import dev.taut.io.result.ResultDocument;
import dev.taut.portfolio.Race;
import dev.taut.portfolio.Settings;
import dev.taut.problem.Posed;

/**
 * Runs real races on an instance whose optimum is known, and fails on any false claim.
 *
 * @param optimum positive infinity if there is no schedule
 * @param label names the instance in a failure
 */
public record RaceAudit(Posed<?> posed, double optimum, String label) {
  private static final double ROUNDING = 1e-7;

  /** Runs a race that must end in a proof. */
  public Result proves(Settings settings) {
    Result result = holds(settings);
    assertEquals(
        Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE,
        result.status(),
        describe(settings));
    return result;
  }

  /** Runs a race that may leave a gap. */
  public Result holds(Settings settings) {
    Result result = new Race<>(posed, settings).run();
    String where = describe(settings);
    double allowed = Double.isFinite(optimum) ? ROUNDING * optimum : 0;
    for (SolverReport solver : result.solvers()) {
      assertTrue(solver.outcome() != Outcome.FAILED, () -> where + ": " + solver);
      assertTrue(solver.bound().orElse(0) <= optimum + allowed, () -> where + ": " + solver);
    }
    assertTrue(result.status() != Status.INFEASIBLE || Double.isInfinite(optimum), where);
    assertTrue(
        result.objective().orElse(optimum) >= optimum - allowed,
        () -> where + ": it found " + result.objective());
    Node written = JsonReader.parse("result", JsonWriter.line(ResultDocument.write(result)));
    Verification verdict = posed.verify(ResultDocument.read(written));
    assertTrue(verdict.accepted(), () -> where + ": " + verdict.findings());
    return result;
  }

  private String describe(Settings settings) {
    return label
        + ", optimum "
        + optimum
        + ", solvers "
        + settings.solvers()
        + ", threads "
        + settings.threads();
  }
}
