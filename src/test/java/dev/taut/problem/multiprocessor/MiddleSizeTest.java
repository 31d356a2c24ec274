package dev.taut.problem.multiprocessor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Result;
import dev.taut.portfolio.Race;
import dev.taut.portfolio.Settings;
import dev.taut.problem.Posed;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Races beyond brute force, often stopped midway. {@code -Dtaut.soak=N} runs N of each kind. */
class MiddleSizeTest {
  private static final long MOST_NODES = 500_000;

  @Test
  void theTwoOraclesAgree() {
    for (int seed = 0; seed < 200; seed++) {
      SizedJobs workload = SmallInstances.workload(new SplittableRandom(seed), 6);
      long optimum = Oracle.optimum(workload);
      assertEquals(Optional.of(true), EventOracle.fits(workload, optimum, MOST_NODES));
      assertEquals(Optional.of(false), EventOracle.fits(workload, optimum - 1, MOST_NODES));
    }
  }

  @Test
  void noScheduleEndsBeforeTheBound() {
    int rounds = Integer.getInteger("taut.soak", 40);
    int decided = 0;
    for (int seed = 0; seed < rounds; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SizedJobs workload = MiddleInstances.drawn(random, random.nextInt(9, 15));
      BigDecimal unit = MiddleInstances.unit(random);
      Result result = race(MiddleInstances.instance(workload, unit, random), seed, 1 + seed % 61);
      long bound = Math.round(result.bound().orElseThrow() / unit.doubleValue());
      Optional<Boolean> beaten = EventOracle.fits(workload, bound - 1, MOST_NODES);
      assertFalse(beaten.orElse(false), "seed " + seed);
      decided += beaten.isPresent() ? 1 : 0;
    }
    assertTrue(2 * decided > rounds, "the oracle decided only " + decided);
  }

  @Test
  void theBoundOfAPerfectPackingIsItsLength() {
    for (int seed = 0; seed < Integer.getInteger("taut.soak", 16); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      long optimum = new long[] {30, 100, 500, 100_000}[random.nextInt(4)];
      SizedJobs workload = MiddleInstances.planted(random, random.nextInt(20, 100), optimum);
      BigDecimal unit = MiddleInstances.unit(random);
      Result result = race(MiddleInstances.instance(workload, unit, random), seed, 20);
      assertEquals(
          MiddleInstances.time(optimum, unit), result.bound().orElseThrow(), "seed " + seed);
    }
  }

  /** On one thread or two, and with bnb alone too: a heuristic's optimum would hide its faults. */
  private static Result race(MultiprocessorInstance instance, int seed, int iterations) {
    Posed<MultiprocessorInstance> posed = new Posed<>(new MultiprocessorProblem(), instance);
    Settings settings =
        Settings.defaults()
            .withTimeLimit(Settings.LONGEST)
            .withSeed(seed)
            .withIterations(iterations)
            .withThreads(1 + seed % 2)
            .withSolvers(seed % 4 < 2 ? List.of("bnb") : List.of("greedy", "tabu", "bnb"));
    Result result = new Race<>(posed, settings).run();
    // The race drops a bound that a schedule refutes, and leaves only a warning.
    assertEquals(List.of(), result.warnings(), "seed " + seed);
    assertTrue(posed.verify(result).accepted(), "seed " + seed);
    return result;
  }
}
