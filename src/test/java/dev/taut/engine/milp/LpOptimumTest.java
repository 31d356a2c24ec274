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
    Variable x = model.continuous("x", 0, Double.POSITIVE_INFINITY);
    Variable y = model.continuous("y", 0, Double.POSITIVE_INFINITY);
    model.atLeast("first", Expression.of(2, x).plus(y), 4);
    model.atLeast("second", Expression.of(x).plus(3, y), 5);
    model.atLeast("third", Expression.of(3, x).plus(4, y), 11);
    model.minimise(Expression.of(x).plus(y));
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
