package dev.taut.problem.multiprocessor.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.check.Gap;
import dev.taut.problem.multiprocessor.CheckedProgress;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.Oracle;
import dev.taut.problem.multiprocessor.SmallInstances;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.testing.DirectContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TunedSearchTest {
  private static final MultiprocessorProblem PROBLEM = new MultiprocessorProblem();

  @Test
  void aWideBeamFindsTheOptimumOfASmallWorkload() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SizedJobs workload = SmallInstances.workload(random, 6);
      CheckedProgress progress = new CheckedProgress(workload, Long.MAX_VALUE);
      progress.offer(ListRule.widestFirst(workload));
      Elite elite = new Elite(workload, progress);
      long optimum = Oracle.optimum(workload);
      Weights weights = Weights.byPatterns(workload, () -> false);
      for (int pass = 0; pass < 8 && elite.makespan() > optimum; pass++) {
        new Beam(Task.open(workload), weights, optimum, 200, random).run(elite);
      }
      CheckedProgress.assertFeasible(workload, elite.starts());
      assertEquals(optimum, elite.makespan(), "seed " + seed);
    }
  }

  @ParameterizedTest
  @CsvSource({"paper, 20, 100", "narrow, 40, 120", "gpu, 64, 300", "narrow, 3, 50"})
  void aShortSearchEndsWithinHalfAPercentOfTheBound(String family, int machines, int jobs) {
    DirectContext<MultiprocessorInstance> context =
        new DirectContext<>(PROBLEM, SmallInstances.generated(family, machines, jobs, 1))
            .run(PROBLEM.bound())
            .iterations(2500)
            .run("tabu");
    double gap = Gap.between(context.bestObjective(), context.bestBound());
    assertTrue(gap <= 0.005, "gap " + gap);
  }

  @Test
  void lanesOfOneSizeAreFilledExactly() {
    SplittableRandom random = new SplittableRandom(1);
    MultiprocessorInstance.Builder builder = MultiprocessorInstance.builder(12);
    for (int lane = 0; lane < 12; lane++) {
      int first = random.nextInt(50, 100);
      int second = random.nextInt(50, 100);
      builder
          .job("a" + lane, 1, first)
          .job("b" + lane, 1, second)
          .job("c" + lane, 1, 250 - first - second);
    }
    DirectContext<MultiprocessorInstance> context = new DirectContext<>(PROBLEM, builder.build());
    assertTrue(context.run(PROBLEM.bound()).run("greedy").bestObjective() > 250);
    assertEquals(250, context.iterations(20_000).run("tabu").bestObjective());
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "narrow", "gpu"})
  void aLargeInstanceGetsAGoodScheduleFromGreedyAlone(String family) {
    DirectContext<MultiprocessorInstance> context =
        new DirectContext<>(PROBLEM, SmallInstances.generated(family, 32, 5000, 1))
            .run(PROBLEM.bound())
            .run("greedy");
    assertTrue(Gap.between(context.bestObjective(), context.bestBound()) < 0.002);
  }
}
