package dev.taut.problem.preemptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.Axis;
import dev.taut.problem.preemptive.PreemptiveInstance.Budget;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import dev.taut.problem.preemptive.definition.PreemptiveProblem;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BudgetAxisTest {
  private static final Axis<PreemptiveInstance> AXIS = new PreemptiveProblem().axis().orElseThrow();

  @Test
  void amountsAreScaledAlike() {
    assertEquals(
        List.of(new Budget(0, 4), new Budget(2, 8)),
        AXIS.at(SmallInstances.example(Mode.EXPIRING), 12).budgets());
  }

  @Test
  void withNothingToScaleAllComesAtTheFirstRelease() {
    PreemptiveInstance instance =
        PreemptiveInstance.builder(1).job("a", 5, 2).job("b", 3, 4).build();
    assertEquals(List.of(new Budget(3, 7)), AXIS.at(instance, 7).budgets());
    assertEquals(new Axis.Range(0, 4, 0), AXIS.range(instance));
  }

  @Test
  void theRangeEndsWhereTheMakespanStopsFalling() {
    for (int seed = 0; seed < 60; seed++) {
      Mode mode = List.of(Mode.values()).get(seed % 3);
      PreemptiveInstance instance =
          SmallInstances.draw(new SplittableRandom(seed), mode, true, mode != Mode.EXPIRING);
      double highest = AXIS.range(instance).highest();
      double least = Oracle.optimum(AXIS.at(instance, 1e12));
      assertEquals(
          least,
          Oracle.optimum(AXIS.at(instance, highest)),
          1e-6 * Math.max(1, least),
          instance::toString);
      assertTrue(
          highest < 1e-3 || Oracle.optimum(AXIS.at(instance, 0.9 * highest)) > least,
          instance::toString);
    }
  }
}
