package dev.taut.problem.crashing.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.testing.DirectContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** High prices and late dates turn no rounding into a claim. */
class RoundingTest {
  private static final CrashingProblem PROBLEM = new CrashingProblem();
  private static final double THIRD = 0.3333333333333333;

  private static final CrashingInstance DEAR_CHAIN =
      CrashingInstance.builder(300000.3)
          .job(Job.of("a", 1, 100000.1).withUnitCost(1e12))
          .job(Job.of("b", 1, 200000.2).withUnitCost(1e12).following("a"))
          .job(Job.of("c", THIRD, 100))
          .build();

  @ParameterizedTest
  @ValueSource(doubles = {9.9999991, 9.99999999, 9.999999999999998})
  void latenessThatIsWorthMoneyIsRejected(double deadline) {
    CrashingInstance dear =
        CrashingInstance.builder(deadline).job(Job.of("a", 5, 10).withUnitCost(1e12)).build();
    assertThrows(Rejection.class, () -> check(dear, Run.of("a", 1, 0, 10).withResource(0)));
  }

  @Test
  void aRigidJobCannotLendItsLastPlaceToADearOne() {
    // As written the rigid job lacks 3e-12, far less than a last place, but that is worth 3.
    CrashingInstance dear =
        CrashingInstance.builder(300000.3)
            .job(Job.of("dear", 1, 300000).withUnitCost(1e12))
            .job(Job.of("rigid", 0.300000000003, 0.300000000003).following("dear"))
            .build();
    assertThrows(
        Rejection.class,
        () ->
            check(
                dear,
                Run.of("dear", 1, 0, 300000).withResource(0),
                Run.of("rigid", 1, 300000, 300000.3).withResource(0)));
  }

  @Test
  void aHighPriceHidesNoWrongResource() {
    CrashingInstance dear =
        CrashingInstance.builder(10).job(Job.of("a", 5, 10).withUnitCost(1e9)).build();
    assertThrows(Rejection.class, () -> check(dear, Run.of("a", 1, 0, 10).withResource(900)));
  }

  @ParameterizedTest
  @CsvSource({"1.7e9, 1", "0, 1e-7"})
  void shortJobsMayNotOverlap(double start, double length) {
    CrashingInstance pair =
        CrashingInstance.builder(start + length)
            .machines(1)
            .job(Job.of("a", length, length))
            .job(Job.of("b", length, length))
            .build();
    assertThrows(
        Rejection.class,
        () ->
            check(
                pair,
                Run.of("a", 1, start, start + length).withResource(0),
                Run.of("b", 1, start, start + length).withResource(0)));
  }

  @Test
  void aChainThatFitsAsWrittenCostsNothing() {
    Node.Obj forged =
        Node.object()
            .put("machinePrice", 0)
            .put("linkPrices", new double[] {996432447031.7384})
            .build();
    assertEquals(0, PROBLEM.checker().proves(DEAR_CHAIN, FlowBound.KIND, forged).bound());
    assertEquals(0, new DirectContext<>(PROBLEM, DEAR_CHAIN).run(PROBLEM.bound()).bestObjective());
  }

  @Test
  void aSmallMissOfALateDeadlineIsInfeasible() {
    CrashingInstance late =
        CrashingInstance.builder(1e7)
            .machines(1)
            .job(Job.of("a", 9999999.67, 9999999.67))
            .job(Job.of("b", THIRD, THIRD))
            .build();
    assertTrue(new DirectContext<>(PROBLEM, late).run("tabu").infeasibleBecause().isPresent());
  }

  @Test
  void aJobTooShortForItsDateEndsWithAdvice() {
    CrashingInstance fine =
        CrashingInstance.builder(1e12)
            .job(Job.of("a", 1e11, 1e11))
            .job(Job.of("b", 1e-9, 1e-9).following("a"))
            .build();
    DirectContext<CrashingInstance> context = new DirectContext<>(PROBLEM, fine).run("tabu");
    assertTrue(context.bestSchedule().isEmpty());
    assertTrue(context.remarks().contains(ListSchedule.TOO_MANY_DIGITS));
  }

  private static double check(CrashingInstance instance, Run... runs) {
    return PROBLEM.checker().check(instance, Solution.of(Schedule.of(List.of(runs))));
  }
}
