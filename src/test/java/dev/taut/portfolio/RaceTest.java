package dev.taut.portfolio;

import static dev.taut.portfolio.RiggedProblem.endingAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.taut.api.InvalidInputException;
import dev.taut.api.Outcome;
import dev.taut.api.Result;
import dev.taut.api.SolverReport;
import dev.taut.api.Status;
import dev.taut.api.StoppedBy;
import dev.taut.check.Solution;
import dev.taut.problem.Posed;
import dev.taut.solver.Parameters;
import dev.taut.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class RaceTest {
  private static Settings racing(String... solvers) {
    return Settings.defaults().withThreads(2).withTimeLimit(100).withSolvers(List.of(solvers));
  }

  private static Race<?> race(Settings settings) {
    return new Race<>(new Posed<>(new RiggedProblem(), RiggedProblem.INSTANCE), settings);
  }

  private static SolverReport report(Result result, String name) {
    return result.solvers().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static void assertFailed(Result result, String name, String why) {
    assertEquals(Outcome.FAILED, report(result, name).outcome());
    assertTrue(
        report(result, name).reason().orElseThrow().contains(why), report(result, name).toString());
    assertEquals(1, result.warnings().size(), result.warnings().toString());
  }

  private static void assertStands(Result result, double objective, double bound) {
    assertEquals(
        List.of(objective, bound),
        List.of(result.objective().orElseThrow(), result.bound().orElseThrow()));
    assertEquals(objective == bound ? Status.OPTIMAL : Status.FEASIBLE, result.status());
  }

  @AfterEach
  void nothingIsLeftRunning() {
    Samples.assertNothingLeftRunning();
  }

  @Test
  void aProofEndsTheRaceBeforeAnyEngineStarts() {
    Result result = race(racing("prover", "idler", "hanger")).run();
    assertStands(result, 5, 5);
    assertEquals(StoppedBy.PROOF, result.stoppedBy());
    assertEquals(Outcome.PROVED, report(result, "prover").outcome());
    assertEquals(Outcome.SKIPPED, report(result, "hanger").outcome());
  }

  @Test
  void namedSolversBorrowNoScheduleFromTheBound() {
    Result result = race(racing("forger")).run();
    assertEquals(Status.UNKNOWN, result.status());
    assertEquals(OptionalDouble.of(3), result.bound());
    assertFailed(result, "forger", "certificate");
  }

  @Test
  void eachLimitIsNamedAsTheReasonForStopping() {
    assertEquals(StoppedBy.FINISHED, race(racing("first")).run().stoppedBy());
    assertEquals(StoppedBy.TIME, race(racing("idler").withTimeLimit(0.1)).run().stoppedBy());
    assertEquals(StoppedBy.GAP, race(racing("first", "idler").withGap(0.7)).run().stoppedBy());
    Result counted = race(racing("counter").withThreads(1).withIterations(11)).run();
    assertEquals(StoppedBy.ITERATIONS, counted.stoppedBy());
    assertStands(counted, 90, 3);
  }

  @Test
  void oneThreadIsSharedAmongAllSolvers() {
    Race<?> race = race(racing("late", "prover", "idler").withThreads(1));
    assertStands(race.run(), 5, 5);
  }

  @Test
  void anEngineGetsTheBestScheduleAndSendsBackWhatItFinds() {
    Result result = race(racing("honest").withStart(Solution.of(endingAt(9)))).run();
    assertStands(result, 5, 5);
    assertEquals(Optional.of("honest"), result.foundBy());
    assertEquals(Optional.of("honest"), result.boundBy());
  }

  @Test
  void aCertificateOutranksSchedulesThatComeBeforeAndAfterIt() {
    Result result = race(racing("certifier").withStart(Solution.of(endingAt(5.5)))).run();
    assertStands(result, 7, 6);
    assertEquals(2, result.warnings().size(), result.warnings().toString());
    assertTrue(result.warnings().get(0).contains("from start is set aside"));
    assertTrue(new Posed<>(new RiggedProblem(), RiggedProblem.INSTANCE).verify(result).accepted());
  }

  @Test
  void aBoundIsDroppedWhenALaterScheduleRefutesIt() {
    Result result = race(racing("first", "late", "overclaimer")).run();
    assertStands(result, 5, 3);
    assertFailed(result, "overclaimer", "a bound of 7");
    assertTrue(
        result.history().stream().allMatch(step -> step.bound() <= 3), result.history().toString());
  }

  @Test
  void aBoundRefutedAfterItStoppedTheRaceIsNotGivenAsTheReason() {
    Result result = race(racing("lastMinute", "hasty")).run();
    assertStands(result, 5, 3);
    assertFailed(result, "hasty", "a bound of 9");
    assertEquals(StoppedBy.FINISHED, result.stoppedBy());
  }

  @Test
  void anEngineHoldsOnlyTheThreadsThatItCanUse() {
    Result result = race(racing("narrow", "wide").withThreads(8)).run();
    assertEquals(Optional.of("threads: 1"), report(result, "narrow").reason());
    assertEquals(Optional.of("threads: 7"), report(result, "wide").reason());
  }

  @Test
  void aNamedSolverRunsEvenIfTheConfigGivesItNoShare() {
    SolverSettings none =
        new SolverSettings(
            "first",
            OptionalDouble.of(0),
            OptionalDouble.empty(),
            OptionalLong.empty(),
            Parameters.NONE);
    assertStands(race(racing("first").withConfigured(List.of(none))).run(), 9, 3);
  }

  @Test
  void theBoundCanRunAlone() {
    Result result = race(racing("bound")).run();
    assertEquals(Status.UNKNOWN, result.status());
    assertEquals(OptionalDouble.of(3), result.bound());
    assertEquals(List.of("bound"), result.solvers().stream().map(SolverReport::name).toList());
  }

  @Test
  void workThatCannotBeStoppedDoesNotHoldUpTheResult() {
    Race<?> race = race(racing("deaf"));
    Result result = race.run(step -> step.objective().ifPresent(found -> race.cancel()));
    RiggedProblem.RELEASE_THE_DEAF.release();
    Samples.assertNothingLeftRunning();
    assertTrue(report(result, "deaf").reason().orElseThrow().contains("had not stopped"));
    assertEquals(OptionalDouble.of(9), race.snapshot().objective());
  }

  @Test
  void infeasibleIsDroppedWhereAScheduleIsKnown() {
    Result result = race(racing("denier").withStart(Solution.of(endingAt(9)))).run();
    assertStands(result, 9, 3);
    assertFailed(result, "denier", "no schedule");
  }

  @Test
  void aWrongScheduleNeverCounts() {
    Result result = race(racing("first", "overlapper")).run();
    assertStands(result, 9, 3);
    assertFailed(result, "overlapper", "overlaps");
  }

  @Test
  void aSolverThatThrowsCostsNothingElse() {
    Result result = race(racing("first", "thrower")).run();
    assertStands(result, 9, 3);
    assertFailed(result, "thrower", "on purpose");
  }

  @Test
  void anEngineThatDiesKeepsWhatItSent() {
    Result result = race(racing("first", "dier")).run();
    assertStands(result, 8, 3);
    assertFailed(result, "dier", "exit code 134");
  }

  @Test
  void anEngineThatHangsIsKilled() {
    Race<?> race = race(racing("hanger"));
    Result result = race.run(step -> step.objective().ifPresent(found -> race.cancel()));
    assertStands(result, 8, 3);
    assertEquals(StoppedBy.INTERRUPT, result.stoppedBy());
    assertTrue(report(result, "hanger").reason().isPresent());
  }

  @Test
  void anEngineThatOutgrowsItsMemoryIsKilled() {
    assumeTrue(Files.exists(Path.of("/proc/self/status")), "memory is measured on Linux only");
    Result result = race(racing("first", "hog").withEngineMegabytes(16)).run();
    assertStands(result, 9, 3);
    assertFailed(result, "hog", "outgrew 16 MB");
  }

  @Test
  void aWrongStartOrSolverIsBadInput() {
    assertTrue(
        assertThrows(
                InvalidInputException.class,
                () -> race(racing("first").withStart(Solution.of(endingAt(4)))))
            .getMessage()
            .contains("overlaps"));
    assertTrue(
        assertThrows(InvalidInputException.class, () -> race(racing("frist")))
            .getMessage()
            .contains("did you mean \"first\""));
  }
}
