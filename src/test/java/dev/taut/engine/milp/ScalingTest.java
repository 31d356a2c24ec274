package dev.taut.engine.milp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.solver.Parameters;
import dev.taut.testing.DirectContext;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalingTest {
  private static final CrashingInstance TINY_PRICES =
      CrashingInstance.builder(570_000)
          .machines(2)
          .job(Job.of("a", 270_000, 420_000).withUnitCost(7e-8))
          .job(Job.of("b", 60_000, 180_000).withUnitCost(7e-8))
          .job(Job.of("c", 150_000, 330_000).withUnitCost(5e-8))
          .job(Job.of("d", 30_000, 150_000).withUnitCost(1e-8))
          .job(Job.of("e", 120_000, 210_000).withUnitCost(1e-8))
          .build();

  private static DirectContext<CrashingInstance> scip(
      CrashingInstance instance, Map<String, String> settings) {
    return new DirectContext<>(new CrashingProblem(), instance)
        .with(new Parameters(Map.of(), settings))
        .run("scip");
  }

  @Test
  void tinyPricesAreRescaledAndProved() {
    DirectContext<CrashingInstance> context = scip(TINY_PRICES, Map.of());
    assertEquals(0.0015, context.bestObjective(), 1e-12);
    assertTrue(context.isProved() && context.bestBound() <= 0.0015);
  }

  @Test
  void pricesFarApartGiveNoFalseBound() {
    CrashingInstance instance =
        CrashingInstance.builder(0.22)
            .machines(2)
            .job(Job.of("a", 0.05, 0.09))
            .job(Job.of("b", 0.03, 0.05).following("a").withUnitCost(6))
            .job(Job.of("c", 0.06, 0.11).withUnitCost(6e8))
            .job(Job.of("d", 0.06, 0.07).withUnitCost(5e8))
            .job(Job.of("e", 0.04, 0.1).following("d").withUnitCost(3))
            .build();
    assertEquals(0, scip(instance, Map.of()).bestBound());
  }

  @Test
  void aUsersOwnToleranceProvesNothing() {
    DirectContext<CrashingInstance> context = scip(TINY_PRICES, Map.of("numerics/epsilon", "1e-3"));
    assertEquals(0, context.bestBound());
    assertTrue(context.remarks().toString().contains("numerics/epsilon"));
  }

  @ParameterizedTest
  @CsvSource({
    "10, 5, 1, 1, sound",
    "10, 1e-17, 1, 1, sound",
    "10, 1e-6, 1, 1, limits",
    "1.7e9, 5, 1, 1, limits",
    "1.00000001, 1, 1, 1, limits",
    "10, 5, 1e-7, 1, coefficients",
    "10, 5, 1e8, 1, coefficients",
    "10, 5, 1, 1e9, costs"
  })
  void aDoubtNamesTheNumbersAtFault(
      double upper, double limit, double coefficient, double cost, String expected) {
    LinearModel model = new LinearModel();
    Variable x = model.single("x", "").continuous(1, upper);
    Variable y = model.single("y", "").binary();
    model.require("row", x.times(coefficient).plus(y).atLeast(limit));
    model.minimise(x.times(cost).plus(y));
    String doubt = new Scaling(model).doubt().orElse("sound");
    assertTrue(doubt.contains(expected), doubt);
  }
}
