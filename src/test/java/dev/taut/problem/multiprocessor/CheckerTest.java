package dev.taut.problem.multiprocessor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.problem.multiprocessor.check.MultiprocessorChecker;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckerTest {
  private static final MultiprocessorInstance INSTANCE =
      MultiprocessorInstance.builder(3).job("a", 2, 4).job("b", 2, 1.5).job("nil", 3, 0).build();
  private static final Run A = Run.of("a", new int[] {1, 2}, 0, 4);
  private static final Run NIL = Run.of("nil", new int[] {1, 2, 3}, 2, 2);

  @Test
  void aJobOfLengthZeroMayStandInsideAnother() {
    assertEquals(5.5, check(A, NIL, Run.of("b", new int[] {3, 1}, 4, 5.5)));
  }

  @Test
  void eachBrokenRuleIsNamed() {
    assertRejects("overlaps", Run.of("b", new int[] {2, 3}, 3.5, 5));
    assertRejects("runs for 1, not 1.5", Run.of("b", new int[] {2, 3}, 4, 5));
    assertRejects("holds 1 machine", Run.of("b", 3, 0, 1.5));
    assertRejects("twice", Run.of("b", new int[] {3, 3}, 0, 1.5));
    assertRejects("machine 4 of 3", Run.of("b", new int[] {3, 4}, 0, 1.5));
    assertRejects("impossible times", Run.of("b", new int[] {2, 3}, -1.5, 0));
    assertRejects("never runs", Run.of("c", new int[] {2, 3}, 4, 5.5));
    assertRejects("runs for", Run.of("b", new int[] {2, 3}, 4, Double.NaN));
  }

  @Test
  void anEndlessRunIsRejected() {
    assertThrows(
        Rejection.class,
        () -> check(A, NIL, Run.of("b", new int[] {2, 3}, 4, Double.POSITIVE_INFINITY)));
  }

  @Test
  void aLengthFarFromZeroIsAsExactAsADoubleAllows() {
    double far = 20_000_000_000.1;
    MultiprocessorInstance instance = MultiprocessorInstance.builder(1).job("a", 1, 0.3).build();
    MultiprocessorProblem problem = new MultiprocessorProblem();
    Schedule nearest = Schedule.of(List.of(Run.of("a", 1, far, 20_000_000_000.4)));
    Schedule cutShort = Schedule.of(List.of(Run.of("a", 1, far, 20_000_000_000.3997)));
    assertEquals(20_000_000_000.4, problem.checker().check(instance, Solution.of(nearest)));
    assertThrows(Rejection.class, () -> problem.checker().check(instance, Solution.of(cutShort)));
  }

  @Test
  void tinyJobsMayNeitherOverlapNorVanish() {
    MultiprocessorInstance tiny = inARow(1e-6, 1e-6);
    assertThrows(Rejection.class, () -> check(tiny, 0, 1e-6, 0, 1e-6));
    assertThrows(Rejection.class, () -> check(tiny, 0, 1e-6, 1e-6, 1e-6));
    assertThrows(Rejection.class, () -> check(inARow(1.7e9, 1e-9), 0, 1.7e9, 1.7e9, 1.7e9));
    assertThrows(Rejection.class, () -> check(inARow(1e-9, 0), 0, 1e-9, 1e-9, 2e-9));
  }

  @Test
  void borrowedTimeBuysNoMakespan() {
    assertEquals(0.8, check(inARow(0.1, 0.7), 0, 0.1, 0.1, 0.1 + 0.7));
    assertEquals(30, check(inARow(10, 20), -5e-8, 9.99999995, 9.9999999, 29.9999998));
    assertEquals(2e12, check(inARow(1e12, 1e12), 0, 1e12, 1e12 - 0.005, 2e12 - 0.01));
    assertEquals(1 / 3.0 + 1, check(inARow(1 / 3.0, 1), 0, 1 / 3.0, 0.333333333, 1.333333333));
  }

  private static MultiprocessorInstance inARow(double first, double second) {
    return MultiprocessorInstance.builder(1).job("a", 1, first).job("b", 1, second).build();
  }

  private static double check(MultiprocessorInstance inARow, double... times) {
    List<Run> runs =
        List.of(Run.of("a", 1, times[0], times[1]), Run.of("b", 1, times[2], times[3]));
    return new MultiprocessorChecker().check(inARow, Solution.of(Schedule.of(runs)));
  }

  private static void assertRejects(String fault, Run run) {
    String message = assertThrows(Rejection.class, () -> check(A, NIL, run)).getMessage();
    assertTrue(message.contains(fault), message);
  }

  private static double check(Run... runs) {
    return new MultiprocessorProblem()
        .checker()
        .check(INSTANCE, Solution.of(Schedule.of(List.of(runs))));
  }
}
