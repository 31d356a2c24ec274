package dev.taut.problem.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.problem.windows.definition.WindowsProblem;
import dev.taut.problem.windows.timing.Timetable;
import dev.taut.testing.DirectContext;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Schedules and claims at the scales where doubles run short. */
class WindowsNumbersTest {
  private static final WindowsProblem PROBLEM = new WindowsProblem();
  private static final double UNIX = 1.7e9;

  @Test
  void jobsMayNotOverlapAtLateDatesOrWhenTiny() {
    for (double[] window : new double[][] {{UNIX, UNIX + 1}, {0, 1e-7}}) {
      WindowsInstance.Builder both =
          WindowsInstance.builder()
              .job("a", window[0], window[1], 1)
              .job("b", window[0], window[1], 1);
      assertRejected("overlaps", both, window[0], window[1], window[0], window[1]);
    }
  }

  @Test
  void timeWithinTheLeewayBuysNothing() {
    WindowsInstance.Builder second = WindowsInstance.builder().job("a", UNIX, UNIX + 1, 1);
    assertEquals(1, check(second, UNIX, UNIX + 1 + 5e-7), 1e-6);
    assertRejected("enough to matter", second, UNIX, UNIX + 1 + 1e-5);
  }

  @Test
  void aResourceMayFollowTheDecimalsButNotGainByTheirRounding() {
    double release = 1_700_000_000.018;
    double due = 1_700_000_000.028;
    assertTrue(due - release > 0.0100001);
    WindowsInstance.Builder brief = WindowsInstance.builder().job("a", release, due, 1);
    Schedule exact = Schedule.of(List.of(Run.of("a", 1, release, due).withResource(100)));
    assertEquals(100, PROBLEM.checker().check(brief.build(), Solution.of(exact)), 1e-12);
    assertRejected("enough to matter", brief, release, due);
  }

  @Test
  void roundingMayGainInOnePlaceWhatItLosesInAnother() {
    double[] times = {1_700_000_000.018, 1_700_000_000.028, UNIX + 1, UNIX + 1.01};
    WindowsInstance.Builder two =
        WindowsInstance.builder().job("a", times[0], times[1], 1).job("b", times[2], times[3], 1);
    times[3] = Math.nextDown(times[3]);
    assertEquals(200, check(two, times), 1e-3);
  }

  @Test
  void smallOverlapsDoNotAddUpToRoomForAnInfeasibleInstance() {
    WindowsInstance.Builder builder = WindowsInstance.builder();
    double[] times = new double[200];
    for (int job = 0; job < 100; job++) {
      builder.job("j" + job, UNIX, UNIX + 100, 0, 1.00001, 2);
      times[2 * job] = UNIX + job;
      times[2 * job + 1] = UNIX + job + 1;
    }
    assertRejected("do not fit in this order", builder, times);
  }

  @Test
  void tinyResourcesMustAddUp() {
    WindowsInstance.Builder builder = WindowsInstance.builder();
    List<Run> runs = new ArrayList<>();
    for (int job = 0; job < 10; job++) {
      builder.job("j" + job, job, job + 1, 9e-7);
      runs.add(Run.of("j" + job, 1, job, job + 1).withResource(0));
    }
    assertThrows(
        Rejection.class,
        () -> PROBLEM.checker().check(builder.build(), Solution.of(Schedule.of(runs))));
  }

  @Test
  void nanosecondsAtLateDatesGetAWarningAndNoSchedule() {
    WindowsInstance instance =
        WindowsInstance.builder()
            .exponent(100)
            .job("a", 1_700_000_000.006, 1_700_000_000.007, 3, 1e-9, 1)
            .job("b", 1_700_000_000.005, 1_700_000_000.007, 7, 2e-9, 1)
            .job("c", 1_700_000_000.006, 1_700_000_000.015, 0, 0.008999991, 1)
            .build();
    DirectContext<WindowsInstance> context = new DirectContext<>(PROBLEM, instance).run("bnb");
    assertTrue(context.bestSolution().isEmpty());
    assertEquals(11.111230579163854, context.bestBound(), 1e-6);
    assertTrue(context.remarks().contains(Timetable.TOO_COARSE));
  }

  @Test
  void aCostThatUnderflowsMakesNothingInfeasible() {
    WindowsInstance instance =
        WindowsInstance.builder()
            .exponent(0.01)
            .job("a", 0, 4000, 10)
            .job("b", 0, 4000, 10)
            .build();
    for (String engine : List.of("cp-sat", "scip")) {
      DirectContext<WindowsInstance> context = new DirectContext<>(PROBLEM, instance).run(engine);
      assertTrue(context.bestBound() < 1e-6, engine);
    }
  }

  @Test
  void aGapThatPassesForRoundingStillCounts() {
    // "b" is cheapest in the 3e-16 that "a" leaves, since after "a" it takes time from "c".
    WindowsInstance instance =
        WindowsInstance.builder()
            .exponent(100)
            .job("a", 10, 11, 0, 0.999_999_999_999_999_7, 1)
            .job("b", 10, 12, 1)
            .job("wall", 11, 11.5, 0, 0.5, 0.5)
            .job("c", 11, 12, 1e6)
            .build();
    double sliver = 1e6 * Math.pow(0.5, -0.01) + Math.pow(3e-16, -0.01);
    DirectContext<WindowsInstance> context = new DirectContext<>(PROBLEM, instance).run("bnb");
    assertFalse(context.bestBound() > sliver);
  }

  private static void assertRejected(String why, WindowsInstance.Builder builder, double... times) {
    String message = assertThrows(Rejection.class, () -> check(builder, times)).getMessage();
    assertTrue(String.valueOf(message).contains(why), message);
  }

  /** Takes each job's start and end, and states its resource from their binary difference. */
  private static double check(WindowsInstance.Builder builder, double... times) {
    WindowsInstance instance = builder.build();
    List<Run> runs = new ArrayList<>();
    for (WindowsInstance.Job job : instance.jobs()) {
      Run run = Run.of(job.id(), 1, times[2 * runs.size()], times[2 * runs.size() + 1]);
      runs.add(run.withResource(job.workload() / run.length()));
    }
    return PROBLEM.checker().check(instance, Solution.of(Schedule.of(runs)));
  }
}
