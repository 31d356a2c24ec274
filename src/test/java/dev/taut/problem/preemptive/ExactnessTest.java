package dev.taut.problem.preemptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Schedule;
import dev.taut.document.Words;
import dev.taut.problem.Generator.Request;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import dev.taut.problem.preemptive.definition.PreemptiveProblem;
import dev.taut.problem.preemptive.search.WraparoundSolver;
import dev.taut.solver.Parameters;
import dev.taut.testing.DirectContext;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The solvers that should be exact against the oracle, each other and the known cases. */
class ExactnessTest {
  private static final PreemptiveProblem PROBLEM = new PreemptiveProblem();
  private static final int ROUNDS = Integer.getInteger("taut.soak", 150);

  static DirectContext<PreemptiveInstance> run(String solver, PreemptiveInstance instance) {
    return new DirectContext<>(PROBLEM, instance).run(solver);
  }

  static PreemptiveInstance generated(String family, Mode mode, int jobs, int machines, int seed) {
    Parameters parameters = new Parameters(Map.of(), Map.of("mode", Words.of(mode)));
    return PROBLEM
        .generator()
        .generate(new Request(family, jobs, OptionalInt.of(machines), seed, parameters));
  }

  private static void assertMakespan(double expected, String solver, PreemptiveInstance instance) {
    assertEquals(
        expected,
        run(solver, instance).bestObjective(),
        1e-6 * Math.max(1, expected),
        () -> solver + " on " + instance);
  }

  private static void assertExact(double expected, PreemptiveInstance instance) {
    assertMakespan(expected, "wraparound", instance);
    assertMakespan(expected, "lp", instance);
    assertEquals(
        expected,
        new DirectContext<>(PROBLEM, instance).run(PROBLEM.bound()).bestBound(),
        1e-9 * expected);
  }

  @Test
  void wraparoundReachesTheOptimumUnlessItStepsAside() {
    for (int seed = 0; seed < 2 * ROUNDS; seed++) {
      PreemptiveInstance instance = SmallInstances.any(new SplittableRandom(-seed));
      if (new WraparoundSolver().obstacle(instance).isEmpty()) {
        assertMakespan(Oracle.optimum(instance), "wraparound", instance);
      }
    }
  }

  @Test
  void onlineIsOptimalWhenPlainBudgetsExpire() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      PreemptiveInstance instance =
          SmallInstances.draw(new SplittableRandom(seed), Mode.EXPIRING, false, false);
      assertMakespan(Oracle.optimum(instance), "online", instance);
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void everyExactSolverAgreesWithTheLpOnLargerInstances(Mode mode) {
    for (int seed = 0; seed < 12; seed++) {
      String family = PROBLEM.generator().families().get(seed % 3);
      PreemptiveInstance instance = generated(family, mode, 150, 2 + 3 * seed, seed);
      DirectContext<PreemptiveInstance> lp = run("lp", instance);
      assertTrue(lp.isProved(), "seed " + seed);
      if (new WraparoundSolver().obstacle(instance).isEmpty()) {
        assertExact(lp.bestObjective(), instance);
      }
      DirectContext<PreemptiveInstance> bound =
          new DirectContext<>(PROBLEM, instance).run(PROBLEM.bound());
      assertTrue(bound.isProved(), "seed " + seed);
      assertEquals(lp.bestObjective(), bound.bestBound(), 2e-6 * lp.bestObjective());
      if (mode == Mode.EXPIRING && !family.equals("costed")) {
        assertMakespan(lp.bestObjective(), "online", instance);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void piecesStayWithinTheJobsPlusOnePerMachineAndRelease(Mode mode) {
    PreemptiveInstance instance = generated("staged", mode, 10_000, 16, 1);
    DirectContext<PreemptiveInstance> context = run("wraparound", instance);
    assertTrue(context.bestSchedule().orElseThrow().runs().size() <= 10_000 + 16 * 1000);
    assertEquals(
        context.bestObjective(),
        new DirectContext<>(PROBLEM, instance).run(PROBLEM.bound()).bestBound(),
        1e-6);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void theExampleOfThePaperTakesSeventeenThirds(Mode mode) {
    assertExact(17.0 / 3, SmallInstances.example(mode));
  }

  @Test
  void noCutPassesTheLastRelease() {
    assertExact(
        4, PreemptiveInstance.builder(1).budget(0, 3).job("a", 0, 5).job("b", 4, 1).build());
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aBudgetOfZeroCutsNothing(Mode mode) {
    PreemptiveInstance instance =
        PreemptiveInstance.builder(2)
            .mode(mode)
            .budget(0, 0)
            .job("a", 0, 3)
            .job("b", 0, 3)
            .job("c", 0, 3)
            .build();
    assertExact(4.5, instance);
    assertEquals(List.of(), run("online", instance).bestSchedule().orElseThrow().cuts());
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aBudgetAboveAllTheWorkLeavesOnlyTheMinimums(Mode mode) {
    PreemptiveInstance.Builder builder =
        PreemptiveInstance.builder(2).mode(mode).budget(0, 1000).job("a", 0, 3).job("b", 0, 8);
    assertExact(0, builder.build());
    Schedule schedule = run("wraparound", builder.build()).bestSchedule().orElseThrow();
    assertEquals(List.of(), schedule.runs());
    assertExact(2, builder.job(Job.of("c", 0, 5).withMinDuration(2)).build());
  }

  @Test
  void spareMachinesLeaveTheLongestJobs() {
    assertExact(
        6,
        PreemptiveInstance.builder(1_000_000)
            .budget(0, 5)
            .job("a", 0, 9)
            .job("b", 1, 7)
            .job("c", 1, 2)
            .build());
  }

  @Test
  void wraparoundStepsAsideWhereAnEarlierJobIsDearerAndBudgetsExpire() {
    PreemptiveInstance.Builder builder =
        PreemptiveInstance.builder(1)
            .budget(0, 4)
            .budget(1, 2)
            .job(Job.of("a", 0, 6).withUnitCost(4))
            .job("b", 1, 6);
    assertExact(6, builder.build());
    PreemptiveInstance expiring = builder.mode(Mode.EXPIRING).build();
    assertTrue(new WraparoundSolver().obstacle(expiring).orElseThrow().contains("unitCost"));
    assertMakespan(9, "lp", expiring);
  }
}
