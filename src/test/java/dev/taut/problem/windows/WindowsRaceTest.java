package dev.taut.problem.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.api.Result;
import dev.taut.portfolio.Settings;
import dev.taut.problem.Posed;
import dev.taut.problem.windows.definition.WindowsProblem;
import dev.taut.testing.RaceAudit;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Real races on more jobs than every order can be tried for. */
class WindowsRaceTest {
  private static final Settings PATIENT = Settings.defaults().withTimeLimit(120).withThreads(1);

  @Test
  void theOracleAgreesWithEveryOrder() {
    for (int seed = 0; seed < 60; seed++) {
      WindowsInstance instance = NestedInstances.draw(new SplittableRandom(seed), 5);
      double optimum = BruteForce.optimum(instance);
      double allowed = Double.isFinite(optimum) ? 1e-9 * optimum : 0;
      assertEquals(optimum, BlockOracle.optimum(instance), allowed, "seed " + seed);
    }
  }

  @Test
  void noRaceClaimsMoreThanTheOptimum() {
    for (int seed = 0; seed < Integer.getInteger("taut.soak", 20); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      WindowsInstance instance = NestedInstances.draw(random, random.nextInt(8, 11));
      RaceAudit audit =
          new RaceAudit(
              Posed.of(new WindowsProblem(), instance),
              BlockOracle.optimum(instance),
              "seed " + seed);
      Settings tree = PATIENT.withSolvers(List.of("bnb"));
      audit.proves(PATIENT.withThreads(1 + seed % 2));
      audit.holds(tree.withThreads(3).withIterations(1 + seed % 3));
      Result classic = audit.holds(PATIENT.withSolvers(List.of("tabu-classic")));
      audit.proves(classic.schedule().map(tree::withStart).orElse(tree).withThreads(2));
    }
  }
}
