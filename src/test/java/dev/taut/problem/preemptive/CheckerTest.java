package dev.taut.problem.preemptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Cut;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import dev.taut.problem.preemptive.definition.PreemptiveProblem;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CheckerTest {
  private static final Run A = Run.of("a", 1, 0, 4);
  private static final Run B = Run.of("b", 2, 2, 5);

  private static double check(Mode mode, double budgetTime, List<Run> runs, Cut... cuts) {
    PreemptiveInstance instance =
        PreemptiveInstance.builder(2)
            .mode(mode)
            .budget(budgetTime, 4)
            .job(Job.of("a", 0, 4).withMinDuration(1).withUnitCost(2))
            .job("b", 2, 3)
            .build();
    return new PreemptiveProblem()
        .checker()
        .check(instance, Solution.of(new Schedule(runs, List.of(cuts))));
  }

  private static void assertRejected(String why, List<Run> runs, Cut... cuts) {
    String message =
        assertThrows(Rejection.class, () -> check(Mode.POOLED, 0, runs, cuts)).getMessage();
    assertTrue(message.contains(why), message);
  }

  @Test
  void aJobMayMoveBetweenMachines() {
    assertEquals(5, check(Mode.POOLED, 0, List.of(Run.of("a", 2, 0, 1), Run.of("a", 1, 1, 4), B)));
  }

  @Test
  void theMakespanIsNeverBeforeTheLastRelease() {
    PreemptiveInstance instance = PreemptiveInstance.builder(1).job("late", 7, 0).build();
    assertEquals(
        7, new PreemptiveProblem().checker().check(instance, Solution.of(Schedule.of(List.of()))));
  }

  @Test
  void aShortJobAtAHugeTimeIsTimedAsFinelyAsDoublesAllow() {
    PreemptiveInstance instance = PreemptiveInstance.builder(1).job("late", 1e11, 0.74).build();
    Schedule nearest = Schedule.of(List.of(Run.of("late", 1, 1e11, 1e11 + 0.74)));
    assertEquals(
        1e11 + 0.74, new PreemptiveProblem().checker().check(instance, Solution.of(nearest)));
    Schedule tooShort = Schedule.of(List.of(Run.of("late", 1, 1e11, 1e11 + 0.739)));
    assertThrows(
        Rejection.class,
        () -> new PreemptiveProblem().checker().check(instance, Solution.of(tooShort)));
  }

  @Test
  void manyPiecesEarnNoMoreThanTheirRoundings() {
    PreemptiveInstance instance = PreemptiveInstance.builder(1).job("a", 1e9, 1.0001).build();
    List<Run> pieces =
        IntStream.range(0, 128)
            .mapToObj(at -> Run.of("a", 1, 1e9 + at / 128.0, 1e9 + (at + 1) / 128.0))
            .toList();
    assertThrows(
        Rejection.class,
        () -> new PreemptiveProblem().checker().check(instance, Solution.of(Schedule.of(pieces))));
  }

  @Test
  void brokenPiecesAreRejected() {
    assertRejected("two machines at once", List.of(Run.of("a", 1, 0, 2), Run.of("a", 2, 0, 2), B));
    assertRejected("overlaps", List.of(A, Run.of("b", 1, 2, 5)));
    assertRejected("before its release", List.of(A, Run.of("b", 2, 1, 4)));
    assertRejected("machine 3 of 2", List.of(A, Run.of("b", 3, 2, 5)));
    assertRejected("holds 2 machines", List.of(A, Run.of("b", new int[] {1, 2}, 4, 7)));
    assertRejected("its duration is 3", List.of(A));
    assertRejected("not in the instance", List.of(A, B, Run.of("c", 1, 5, 6)));
  }

  @Test
  void brokenCutsAreRejected() {
    assertRejected("no release date", List.of(A), new Cut("b", 3, 3));
    assertRejected("cut before its release", List.of(A), new Cut("b", 0, 3));
    assertRejected("not 0 or more", List.of(A, B), new Cut("b", 2, -1), new Cut("b", 2, 1));
    assertRejected("not 0 or more", List.of(A, B), new Cut("b", 2, Double.NaN));
    assertRejected("minDuration", List.of(B), new Cut("a", 0, 4));
    assertRejected("overspent by 2", List.of(Run.of("a", 1, 0, 1), B), new Cut("a", 0, 3));
    assertRejected("not in the instance", List.of(A, B), new Cut("c", 0, 0));
  }

  @Test
  void theModeSaysWhenMoneyIsThere() {
    List<Run> runs = List.of(Run.of("a", 1, 0, 2), B);
    Cut early = new Cut("a", 0, 2);
    Cut late = new Cut("a", 2, 2);
    assertEquals(5, check(Mode.POOLED, 2, runs, early));
    assertThrows(Rejection.class, () -> check(Mode.CARRIED, 2, runs, early));
    assertEquals(5, check(Mode.CARRIED, 0, runs, late));
    assertThrows(Rejection.class, () -> check(Mode.EXPIRING, 0, runs, late));
    assertEquals(5, check(Mode.EXPIRING, 2, runs, late));
  }
}
