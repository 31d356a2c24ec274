package dev.taut.problem.multiprocessor.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.multiprocessor.Oracle;
import dev.taut.problem.multiprocessor.SmallInstances;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

class PaperBoundsTest {
  private static final List<ToLongFunction<PaperBounds>> FIVE =
      List.of(
          PaperBounds::area,
          PaperBounds::bySize,
          PaperBounds::byLongest,
          PaperBounds::byWidth,
          PaperBounds::byLpt);

  @Test
  void theWorkedNodeGivesThePapersFiveValues() {
    SizedJobs rest = SmallInstances.of(5, 1, 23, 1, 17, 4, 20, 3, 41, 3, 75, 2, 80, 4, 6, 2, 52);
    PaperBounds bounds = new PaperBounds(rest, new long[] {0, 0, 0, 71, 71});
    assertEquals(
        List.of(180L, 142L, 146L, 180L, 131L),
        FIVE.stream().map(bound -> bound.applyAsLong(bounds)).toList());
  }

  @Test
  void noneExceedsTheOptimumAtAnyNode() {
    for (int seed = 0; seed < Integer.getInteger("taut.soak", 1500); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SizedJobs workload = SmallInstances.workload(random, 6);
      long[] ready =
          seed % 3 == 0 ? new long[workload.machines()] : SmallInstances.ready(workload, random);
      long optimum = Oracle.optimum(workload, ready);
      PaperBounds bounds = new PaperBounds(workload, ready);
      for (int index = 0; index < FIVE.size(); index++) {
        assertTrue(
            FIVE.get(index).applyAsLong(bounds) <= optimum, "LB" + (index + 1) + ", seed " + seed);
      }
    }
  }

  @Test
  void theCounterexamplesToThePrintedBoundsGiveTheOptimum() {
    assertEquals(1, PaperBounds.atRoot(SmallInstances.of(2, 2, 1)).byLongest());
    assertEquals(1, PaperBounds.atRoot(SmallInstances.of(4, 1, 1, 1, 1, 1, 1)).byWidth());
    assertEquals(4, PaperBounds.atRoot(SmallInstances.of(2, 1, 2, 2, 3)).byLpt());
  }

  @Test
  void aJobThatRunsAloneIsNotMovedFirstInsideTheTree() {
    assertEquals(2, new PaperBounds(SmallInstances.of(2, 1, 1, 2, 1), new long[] {0, 1}).best());
  }
}
