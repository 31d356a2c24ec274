package dev.taut.problem.crashing.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.Generator;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.solver.Parameters;
import dev.taut.testing.DirectContext;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Beyond the reach of enumeration, where the search really branches. */
class BranchAndBoundTest {
  private static final CrashingProblem PROBLEM = new CrashingProblem();

  @ParameterizedTest
  @ValueSource(strings = {"in-tree", "out-tree", "general"})
  void itProvesAnOptimumThatTheTabuSearchNeverBeats(String family) {
    for (int seed = 0; seed < 4; seed++) {
      Parameters shallow = new Parameters(Map.of("depth", 3.0), Map.of());
      CrashingInstance instance =
          PROBLEM
              .generator()
              .generate(new Generator.Request(family, 8, OptionalInt.of(2), seed, shallow));
      DirectContext<CrashingInstance> exact =
          new DirectContext<>(PROBLEM, instance).iterations(20_000).run("bnb");
      double found =
          new DirectContext<>(PROBLEM, instance).iterations(4_000).run("tabu").bestObjective();
      assertTrue(exact.isProved(), family + ", seed " + seed);
      assertEquals(found, exact.bestObjective(), 1e-6 * found, family + ", seed " + seed);
    }
  }
}
