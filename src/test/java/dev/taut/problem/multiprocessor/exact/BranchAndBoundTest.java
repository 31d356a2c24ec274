package dev.taut.problem.multiprocessor.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.multiprocessor.CheckedProgress;
import dev.taut.problem.multiprocessor.Oracle;
import dev.taut.problem.multiprocessor.SmallInstances;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.exact.FitSearch.Answer;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.problem.multiprocessor.workload.Reduction;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
  private static final int ROUNDS = Integer.getInteger("taut.soak", 300);

  @Test
  void deadlinesAreDecidedAsBruteForceDoesInAnyOrderAndWithAnyMemory() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SizedJobs workload = SmallInstances.workload(random, 7);
      long optimum = Oracle.optimum(workload);
      FitSearch search =
          new FitSearch(
              workload,
              seed % 4 == 0 ? 100 : 1 << 20,
              new CheckedProgress(workload, Long.MAX_VALUE));
      for (long deadline : random.longs(8, optimum - 2, optimum + 2).toArray()) {
        // A search that was cut short must leave nothing false behind.
        search.fits(deadline, random.nextInt(10));
        Answer expected = deadline >= optimum ? Answer.FITS : Answer.DOES_NOT_FIT;
        assertEquals(expected, search.fits(deadline, 1L << 40), "seed " + seed);
        if (expected == Answer.FITS) {
          CheckedProgress.assertFeasible(workload, search.starts());
          assertTrue(workload.makespan(search.starts()) <= deadline, "seed " + seed);
        }
      }
    }
  }

  /** Too large for brute force, but a proved bound must not pass a schedule known to exist. */
  @Test
  void aRectangleCutIntoJobsIsPutTogetherAgain() {
    for (int seed = 0; seed < ROUNDS / 3; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int machines = random.nextInt(2, 9);
      int height = random.nextInt(20, 300);
      assertProves(height, cutUp(machines, height, random.nextInt(9, 15), random));
    }
  }

  @Test
  void theCounterexamplesToProperty52AreSolved() {
    assertProves(7, SmallInstances.of(4, 1, 3, 1, 4, 1, 5, 1, 5, 3, 1, 3, 2));
    assertProves(4, SmallInstances.of(5, 1, 1, 1, 2, 3, 2, 3, 2));
    assertProves(2, SmallInstances.of(5, 2, 1, 2, 1, 2, 2));
  }

  @Test
  void theWorkedExampleTakes270() {
    Reduction reduction = new Reduction(SmallInstances.paperExample());
    assertEquals(80, reduction.soloTime());
    assertEquals(216, reduction.core().makespan(ListRule.largestAreaFirst(reduction.core())));
    assertProves(190, reduction.core());
  }

  @Test
  void aRelaxationProvesWhatTheWholeTreeIsTooLargeFor() {
    // Three jobs of half the machines take 200, and the many narrow ones hide that from the bounds.
    int[] pairs = {5, 100, 5, 100, 5, 100};
    int[] narrow = IntStream.range(0, 40).flatMap(job -> IntStream.of(1, 1 + job / 2)).toArray();
    SizedJobs workload =
        SmallInstances.of(
            10, IntStream.concat(IntStream.of(pairs), IntStream.of(narrow)).toArray());
    CheckedProgress progress = new CheckedProgress(workload, 100);
    new WiderJobs(workload, 5, progress).advance(100);
    assertEquals(200, progress.lower());
    assertEquals(Long.MAX_VALUE, progress.upper());
  }

  private static void assertProves(long optimum, SizedJobs workload) {
    CheckedProgress progress = new CheckedProgress(workload, Long.MAX_VALUE);
    assertTrue(BranchAndBound.run(workload, progress));
    assertEquals(List.of(optimum, optimum), List.of(progress.lower(), progress.upper()));
  }

  private static SizedJobs cutUp(int machines, int height, int jobs, SplittableRandom random) {
    int[] pairs = Arrays.copyOf(new int[] {machines, height}, 2 * jobs);
    for (int made = 1; made < jobs; ) {
      int side = random.nextInt(2 * made);
      if (pairs[side] > 1) {
        int cut = random.nextInt(1, pairs[side]);
        pairs[2 * made + side % 2] = cut;
        pairs[2 * made++ + 1 - side % 2] = pairs[side ^ 1];
        pairs[side] -= cut;
      }
    }
    return SmallInstances.of(machines, pairs);
  }
}
