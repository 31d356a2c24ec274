package dev.taut.problem.multiprocessor.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.check.CapacityBound;
import dev.taut.check.CertificateData;
import dev.taut.check.Rejection;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.Oracle;
import dev.taut.problem.multiprocessor.SmallInstances;
import dev.taut.problem.multiprocessor.bound.LpWeights;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.testing.DirectContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertificatesTest {
  private static final MultiprocessorProblem PROBLEM = new MultiprocessorProblem();
  private static final MultiprocessorInstance EXAMPLE = SmallInstances.paperExample();

  @Test
  void noEvidenceProvesMoreThanTheOptimum() {
    for (int seed = 0; seed < Integer.getInteger("taut.soak", 500); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SizedJobs workload = SmallInstances.workload(random, 6);
      MultiprocessorInstance instance = SmallInstances.instance(workload);
      double heaviest = random.nextBoolean() ? 3 : 0x1p40;
      double[] weights = random.doubles(workload.count(), 0, heaviest).map(Math::rint).toArray();
      Node.Obj evidence =
          Node.object()
              .put("weights", weights)
              .put("ticks", (double) workload.totalDuration())
              .build();
      double optimum = Oracle.optimum(instance);
      for (String kind : List.of("formulas", "pattern", "packing")) {
        assertTrue(
            PROBLEM.checker().proves(instance, kind, evidence).bound() <= optimum,
            kind + ", seed " + seed);
      }
      assertTrue(CountingBound.of(workload) <= optimum, "counting, seed " + seed);
    }
  }

  @Test
  void theLpsWeightsBeatAnyOthers() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SizedJobs workload = SmallInstances.workload(random, 12);
      long best =
          Certificates.pattern(workload, LpWeights.byJob(workload, 0, 1L << 30, () -> false));
      for (int trial = 0; trial < 10; trial++) {
        long[] weights =
            workload.jobs().mapToLong(j -> workload.size(j) + random.nextLong(-1, 2)).toArray();
        assertTrue(best >= Certificates.pattern(workload, weights), "seed " + seed);
      }
      assertTrue(best >= workload.longest(), "seed " + seed);
    }
  }

  @Test
  void theKnapsackFindsTheHeaviestSubset() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SizedJobs workload = SmallInstances.workload(random, 10);
      long[] weights = random.longs(workload.count(), 0, 3).toArray();
      long heaviest = 0;
      for (int subset = 0; subset < 1 << workload.count(); subset++) {
        int[] jobs = BitSet.valueOf(new long[] {subset}).stream().toArray();
        if (Arrays.stream(jobs).map(workload::size).sum() <= workload.machines()) {
          heaviest = Math.max(heaviest, Arrays.stream(jobs).mapToLong(job -> weights[job]).sum());
        }
      }
      assertEquals(
          heaviest,
          CapacityBound.heaviestByRoom(workload.sizes(), weights, workload.machines())[
              workload.machines()]);
    }
  }

  @Test
  void eachKindWinsSomewhere() {
    assertCertifies("formulas", 30, SmallInstances.of(2, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 1));
    assertCertifies("pattern", 10, SmallInstances.of(7, 3, 5, 3, 4, 3, 3, 3, 3, 3, 2, 2, 1, 3, 2));
    assertCertifies("packing", 13, SmallInstances.of(2, 1, 9, 1, 5, 1, 5, 1, 4, 1, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0.5, 1e300, Double.NaN, Double.POSITIVE_INFINITY})
  void aWeightOutOfRangeIsRejected(double weight) {
    double[] weights = new double[EXAMPLE.jobCount()];
    weights[1] = weight;
    assertRejected("pattern", Node.object().put("weights", weights));
  }

  @Test
  void misshapenEvidenceIsRejected() {
    double[] weights = new double[EXAMPLE.jobCount()];
    assertRejected("pattern", Node.object());
    assertRejected("pattern", Node.object().put("weights", new double[3]));
    assertRejected("pattern", Node.object().put("weights", "heavy"));
    assertRejected("packing", Node.object().put("weights", weights));
    assertRejected("packing", Node.object().put("weights", weights).put("ticks", -5));
    assertRejected("packing", Node.object().put("weights", weights).put("ticks", 2e9));
  }

  private static void assertRejected(String kind, ObjBuilder evidence) {
    assertThrows(Rejection.class, () -> PROBLEM.checker().proves(EXAMPLE, kind, evidence.build()));
  }

  private static void assertCertifies(String kind, double optimum, SizedJobs workload) {
    MultiprocessorInstance instance = SmallInstances.instance(workload);
    CertificateData proof =
        new DirectContext<>(PROBLEM, instance).run(PROBLEM.bound()).certificate().orElseThrow();
    assertEquals(
        List.of(kind, optimum, optimum),
        List.of(proof.kind(), proof.bound(), Oracle.optimum(instance)));
  }
}
