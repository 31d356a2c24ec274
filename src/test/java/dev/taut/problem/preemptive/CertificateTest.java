package dev.taut.problem.preemptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.check.Rejection;
import dev.taut.document.Node;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import dev.taut.problem.preemptive.definition.PreemptiveProblem;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CertificateTest {
  private static final PreemptiveInstance EXAMPLE = SmallInstances.example(Mode.EXPIRING);
  private static final double[] FORGED = {
    0, 0, 1, 1, 1, 2, 0.5, 3, Double.MIN_VALUE, Double.MAX_VALUE
  };

  private static double bound(PreemptiveInstance instance, double[] weights, double... prices) {
    Node.Obj evidence =
        Node.object().put("jobWeights", weights).put("budgetPrices", prices).build();
    return new PreemptiveProblem().checker().proves(instance, "prices", evidence).bound();
  }

  private static double[] all(double weight) {
    return new double[] {weight, weight, weight, weight, weight, weight, weight};
  }

  @Test
  void equalPricesProveTheExampleAndRoundDown() {
    assertTrue(Math.fma(17.0 / 3, 3, -17) > 0, "the nearest double lies above 17/3");
    assertEquals(Math.nextDown(17.0 / 3), bound(EXAMPLE, all(1), 1, 1));
  }

  @Test
  void noWeightProvesTheLastRelease() {
    assertEquals(2, bound(EXAMPLE, all(0), 1, 1));
  }

  @Test
  void earlyMoneyIsWorthlessOnlyWhenItExpires() {
    PreemptiveInstance.Builder builder =
        PreemptiveInstance.builder(1).budget(0, 3).job("a", 0, 1).job("b", 2, 5);
    double[] onlyB = {0, 1};
    assertEquals(7, bound(builder.mode(Mode.EXPIRING).build(), onlyB, 0, 1));
    assertEquals(2, bound(builder.mode(Mode.CARRIED).build(), onlyB, 0, 1));
  }

  @Test
  void noForgeryProvesMoreThanTheOptimum() {
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      PreemptiveInstance instance = SmallInstances.any(random);
      long stages = instance.jobs().stream().mapToDouble(Job::release).distinct().count();
      double optimum = Oracle.optimum(instance);
      for (int attempt = 0; attempt < 20; attempt++) {
        double bound = bound(instance, forge(random, instance.jobCount()), forge(random, stages));
        assertTrue(bound <= optimum + 1e-25, instance::toString);
      }
    }
  }

  @Test
  void misshapenEvidenceIsRejected() {
    assertThrows(Rejection.class, () -> bound(EXAMPLE, new double[] {1, 1}, 1, 1));
    assertThrows(Rejection.class, () -> bound(EXAMPLE, all(1), 1));
    assertThrows(Rejection.class, () -> bound(EXAMPLE, all(1), -1, 1));
    assertThrows(Rejection.class, () -> bound(EXAMPLE, all(-1), 1, 1));
    assertThrows(Rejection.class, () -> bound(EXAMPLE, all(Double.NaN), 1, 1));
    assertThrows(Rejection.class, () -> bound(EXAMPLE, all(1), 1, Double.POSITIVE_INFINITY));
  }

  private static double[] forge(SplittableRandom random, long count) {
    return random.ints(count, 0, FORGED.length).mapToDouble(pick -> FORGED[pick]).toArray();
  }
}
