package dev.taut.engine.milp;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.solver.Parameters;
import dev.taut.testing.DirectContext;
import dev.taut.testing.Samples;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class LpOptimumTest {
  private static boolean solvesWith(Map<String, String> settings) {
    LinearModel model = new LinearModel();
    Variable x = model.single("x", "").continuous(0, Double.POSITIVE_INFINITY);
    Variable y = model.single("y", "").continuous(0, Double.POSITIVE_INFINITY);
    model.require("first", x.times(2).plus(y).atLeast(4));
    model.require("second", x.plus(y.times(3)).atLeast(5));
    model.require("third", x.times(3).plus(y.times(4)).atLeast(11));
    model.minimise(x.plus(y));
    return LpOptimum.of(
            model,
            new DirectContext<>(new MultiprocessorProblem(), Samples.needsSearch())
                .with(new Parameters(Map.of(), new TreeMap<>(settings))))
        .isPresent();
  }

  @Test
  void everySettingReachesGlop() {
    assertTrue(solvesWith(Map.of("use_preprocessing", "false")));
    assertFalse(solvesWith(Map.of("max_number_of_iterations", "0", "use_preprocessing", "false")));
  }
}
