package dev.taut.compare.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.api.Improvement;
import dev.taut.api.Outcome;
import dev.taut.api.SolverReport;
import dev.taut.api.Status;
import dev.taut.api.StoppedBy;
import dev.taut.check.Gap;
import dev.taut.check.ResultData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  private static SolverReport report(String name, Outcome outcome) {
    return new SolverReport(
        name, outcome, OptionalDouble.empty(), OptionalDouble.empty(), 1, Optional.of("why"));
  }

  private static Figures figures(
      Status status, StoppedBy stoppedBy, List<SolverReport> solvers, Improvement... history) {
    OptionalDouble none = OptionalDouble.empty();
    return Figures.of(
        new ResultData(
            "windows",
            status,
            stoppedBy,
            none,
            none,
            none,
            9,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            solvers,
            List.of(history),
            List.of()),
        Gap.EXACT);
  }

  @ParameterizedTest
  @CsvSource({
    "OPTIMAL, PROOF, STOPPED, PROVED",
    "OPTIMAL, PROOF, FAILED PROVED, PROVED",
    "INFEASIBLE, PROOF, SKIPPED, INFEASIBLE",
    "FEASIBLE, TIME, STOPPED, TIMED_OUT",
    "FEASIBLE, ITERATIONS, FINISHED, UNPROVED",
    "FEASIBLE, FINISHED, FAILED, FAILED",
    "UNKNOWN, TIME, STOPPED, NO_SCHEDULE",
    "UNKNOWN, FINISHED, SKIPPED, SKIPPED",
    "UNKNOWN, FINISHED, SKIPPED FAILED, FAILED"
  })
  void theNamedSolversDecideTheEnding(
      Status status, StoppedBy stoppedBy, String outcomes, Ending ending) {
    List<SolverReport> solvers = new ArrayList<>(List.of(report("bound", Outcome.FINISHED)));
    Stream.of(outcomes.split(" ", -1))
        .forEach(outcome -> solvers.add(report("named", Outcome.valueOf(outcome))));
    Figures figures = figures(status, stoppedBy, solvers);
    assertEquals(ending, figures.ending());
    assertEquals(outcomes.contains("FAILED"), figures.trouble().contains("named failed: why"));
  }

  @Test
  void aBetterBoundIsNoStepOfTheTrail() {
    Figures figures =
        figures(
            Status.FEASIBLE,
            StoppedBy.TIME,
            List.of(),
            new Improvement(1, "bound", OptionalDouble.empty(), 5),
            new Improvement(2, "tabu", OptionalDouble.of(8), 5),
            new Improvement(3, "bound", OptionalDouble.of(8), 6));
    assertEquals(List.of(new Figures.Step(2, 8)), figures.trail());
    assertEquals(OptionalDouble.of(2), figures.timeToBest());
  }
}
