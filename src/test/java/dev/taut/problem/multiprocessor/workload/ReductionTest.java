package dev.taut.problem.multiprocessor.workload;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Solution;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.Oracle;
import dev.taut.problem.multiprocessor.SmallInstances;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.testing.DirectContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReductionTest {
  private static final MultiprocessorProblem PROBLEM = new MultiprocessorProblem();

  @Test
  void theCoreAndTheSoloJobsMakeUpTheOptimum() {
    for (int seed = 0; seed < 400; seed++) {
      MultiprocessorInstance instance = SmallInstances.any(new SplittableRandom(seed));
      double optimum = Oracle.optimum(instance);
      Reduction reduction = new Reduction(instance);
      double bound = reduction.bound(Oracle.optimum(reduction.core()));
      assertTrue(bound <= optimum, "seed " + seed);
      assertEquals(optimum, bound, reduction.isExact() ? 0 : 1e-12 * optimum, "seed " + seed);
    }
  }

  @Test
  void coarseTicksStillGiveTrueBoundsAndSchedules() {
    for (int seed = 0; seed < 400; seed++) {
      MultiprocessorInstance instance = SmallInstances.any(new SplittableRandom(seed));
      Reduction coarse = new Reduction(instance, 10 + seed);
      double optimum = Oracle.optimum(instance);
      double makespan =
          PROBLEM
              .checker()
              .check(instance, Solution.of(coarse.schedule(ListRule.widestFirst(coarse.core()))));
      assertTrue(coarse.bound(Oracle.optimum(coarse.core())) <= optimum, "seed " + seed);
      assertTrue(makespan >= optimum * (1 - 1e-15), "seed " + seed);
    }
  }

  @Test
  void decimalsAddUpExactly() {
    MultiprocessorInstance instance =
        MultiprocessorInstance.builder(1).job("a", 1, 0.1).job("b", 1, 0.2).build();
    assertEquals(
        0.3,
        PROBLEM
            .checker()
            .check(instance, Solution.of(new Reduction(instance).schedule(new long[0]))));
  }

  @Test
  void aBoundRisesToTheNextPossibleMakespan() {
    Reduction reduction =
        new Reduction(SmallInstances.instance(SmallInstances.of(2, 2, 7, 1, 10, 1, 10, 1, 10)));
    assertEquals(2, reduction.coreBound(17.5));
    assertEquals(27, reduction.solverBound(17.5));
    assertEquals(17, reduction.solverBound(17.000001));
  }

  @Test
  void aScheduleFromOutsideLosesItsIdleTime() {
    MultiprocessorInstance instance =
        SmallInstances.instance(SmallInstances.of(2, 1, 3, 1, 2, 2, 1));
    DirectContext<MultiprocessorInstance> context = new DirectContext<>(PROBLEM, instance);
    context.offer(
        Schedule.of(
            List.of(
                Run.of("j0", 1, 0.4, 3.4),
                Run.of("j1", 2, 0, 2),
                Run.of("j2", new int[] {1, 2}, 3.4, 4.4))));
    assertEquals(3, new RaceProgress(instance, context).upper());
    assertEquals(4, context.bestObjective());
  }

  @Test
  void roundedTicksEndTheSearchWithoutAClaimOfOptimality() {
    MultiprocessorInstance.Builder builder = MultiprocessorInstance.builder(2);
    IntStream.range(0, 5).forEach(job -> builder.job("j" + job, 1, (job + 1) / 3.0));
    DirectContext<MultiprocessorInstance> context =
        new DirectContext<>(PROBLEM, builder.build()).run("bnb").run("tabu");
    assertEquals(8 / 3.0, context.bestObjective(), 1e-15);
    assertEquals(8 / 3.0, context.bestBound(), 1e-12);
    assertFalse(context.isProved());
  }
}
