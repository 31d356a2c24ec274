package dev.taut.problem.unrelated.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.UnrelatedInstance.Objective;
import dev.taut.problem.unrelated.UnrelatedInstance.Resource;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnrelatedCheckerTest {
  private static final UnrelatedInstance INSTANCE =
      UnrelatedInstance.builder(2, Objective.TADC, Resource.LINEAR)
          .positionFactors(1, 2, 3)
          .job(Job.of("a").withDuration(4).withUnitCost(1).withRate(1).withMaxResource(4))
          .job(Job.of("b").withDuration(0).withUnitCost(1).withRate(1).withMaxResource(0))
          .job(Job.of("c").withDuration(2, 5).withUnitCost(3).withRate(1).withMaxResource(1))
          .build();
  private static final Run A = run("a", 1, 0, 0, 4);
  private static final Run B = run("b", 1, 0, 0, 0);
  private static final Run C = run("c", 1, 0, 5, 1);

  @Test
  void runsOfLengthZeroTakeTheirPositionsFromTheirOrder() {
    assertEquals(5 + 5 + 4 + 3, check(C, A, B));
    assertRejected("\"a\" must end at 4, not 0", B, A, C);
  }

  @Test
  void everyRuleIsChecked() {
    assertRejected("\"c\" never runs", A, B);
    assertRejected("\"c\" must start at 0, not 1", A, B, run("c", 1, 1, 6, 1));
    assertRejected("\"c\" must end at 4, not 5", A, B, run("c", 2, 0, 5, 1));
    assertRejected("\"c\" is outside its resource range", A, B, run("c", 1, 0, 4, 2));
    assertRejected("\"c\" is outside its resource range", A, B, run("c", 1, 0, 7, -1));
    assertRejected("\"c\" is on machine 3 of 2", A, B, run("c", 3, 0, 5, 1));
    assertRejected("\"c\" states no resource", A, B, Run.of("c", 1, 0, 6));
  }

  @Test
  void theToleranceOnAResourceBuysNothing() {
    UnrelatedInstance dear =
        UnrelatedInstance.builder(1, Objective.TADW, Resource.CONVEX)
            .job(Job.of("a").withDuration(0).withUnitCost(1e9).withMinResource(1e-6))
            .build();
    assertEquals(1000, check(dear, run("a", 1, 0, 0, 0.999999999e-6)), 1e-9);
    assertThrows(Rejection.class, () -> check(dear, run("a", 1, 0, 0, 1e-7)));
  }

  @Test
  void aShortJobGetsNoAbsoluteLeeway() {
    UnrelatedInstance tiny = fixed(1e-8, 1e-8);
    Run first = run("j0", 1, 0, 1e-8, 0);
    assertEquals(1e-8, check(tiny, first, run("j1", 1, 1e-8, 2e-8, 0)));
    assertThrows(Rejection.class, () -> check(tiny, first, run("j1", 1, 0, 1e-8, 0)));
    assertThrows(Rejection.class, () -> check(tiny, first, run("j1", 1, 1e-8, 1e-8, 0)));
  }

  @Test
  void aLateJobGetsNoLeewayFromItsDate() {
    UnrelatedInstance late = fixed(1.7e9, 1);
    Run first = run("j0", 1, 0, 1.7e9, 0);
    assertEquals(1, check(late, first, run("j1", 1, 1.7e9, 1.7e9 + 1, 0)));
    assertThrows(Rejection.class, () -> check(late, first, run("j1", 1, 1.7e9, 1.7e9 + 0.99, 0)));
    assertThrows(Rejection.class, () -> check(late, first, run("j1", 1, 1.7e9 + 1, 1.7e9 + 2, 0)));
  }

  @Test
  void aTimeTooShortToShowStillCounts() {
    assertEquals(
        1e-5, check(fixed(1e12, 1e-5), run("j0", 1, 0, 1e12, 0), run("j1", 1, 1e12, 1e12, 0)));
  }

  private static UnrelatedInstance fixed(double... durations) {
    UnrelatedInstance.Builder builder =
        UnrelatedInstance.builder(1, Objective.TADC, Resource.LINEAR);
    for (int at = 0; at < durations.length; at++) {
      builder.job(
          Job.of("j" + at)
              .withDuration(durations[at])
              .withUnitCost(0)
              .withRate(0)
              .withMaxResource(0));
    }
    return builder.build();
  }

  private static Run run(String job, int machine, double start, double end, double resource) {
    return Run.of(job, machine, start, end).withResource(resource);
  }

  private static double check(Run... runs) {
    return check(INSTANCE, runs);
  }

  private static double check(UnrelatedInstance instance, Run... runs) {
    return new UnrelatedChecker().check(instance, Solution.of(Schedule.of(List.of(runs))));
  }

  private static void assertRejected(String why, Run... runs) {
    assertEquals("job " + why, assertThrows(Rejection.class, () -> check(runs)).getMessage());
  }
}
