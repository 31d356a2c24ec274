package dev.taut.problem.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.check.CertificateData;
import dev.taut.check.Solution;
import dev.taut.portfolio.Race;
import dev.taut.portfolio.Settings;
import dev.taut.problem.Posed;
import dev.taut.problem.windows.definition.WindowsProblem;
import dev.taut.testing.Forgeries;
import dev.taut.testing.RaceAudit;
import java.util.ArrayList;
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
  void aFarDueDateDoesNotBlurTheNearOnes() {
    WindowsInstance tiny =
        WindowsInstance.builder()
            .job("far", 0, 1e12, 1)
            .job("brief", 5, 5.001, 1)
            .job("wide", 0, 8, 5)
            .build();
    assertEquals(1001, objective(tiny), 1e-6);
    // The cheaper order, "wide" first, misses by a thousandth.
    WindowsInstance near =
        WindowsInstance.builder()
            .job("far", 0, 1e12, 1)
            .job("fixed", 5, 6, 1, 1, 1)
            .job("wide", 0, 12, 6, 5.001, 12)
            .job("late", 6, 12, 0.999)
            .build();
    assertEquals(1 + 6 / 5.001 + 1, objective(near), 1e-6);
  }

  @Test
  void aMinimumThatCarriesTheRoundingOfLateDatesStillFits() {
    WindowsInstance instance =
        WindowsInstance.builder()
            .job("a", 0, 0.1, 1, 1000.1 - 1000, 1)
            .job("b", 0, 1000.1, 1000)
            .build();
    assertEquals(11, objective(instance), 1e-6);
  }

  @Test
  void roundingAtLateDatesPushesNoJobPastItsDueDate() {
    double late = 1.7e9;
    for (int seed = 0; seed < 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      WindowsInstance.Builder builder =
          WindowsInstance.builder().exponent(0.05).job("last", late + 1, late + 15, 1, 12, 14);
      for (int job = 0; job < 4; job++) {
        builder.job("j" + job, late, late + 9, random.nextDouble(1, 100));
      }
      Result result = new Race<>(Posed.of(new WindowsProblem(), builder.build()), PATIENT).run();
      assertEquals(List.of(), result.warnings());
      assertTrue(result.schedule().orElseThrow().runs().get(4).end() <= late + 15, "seed " + seed);
    }
  }

  @Test
  void roundingAtLateDatesBuysNoCostBelowTheBound() {
    for (long release = 1_700_000_000_000L; release < 1_700_000_000_020L; release++) {
      WindowsInstance instance =
          WindowsInstance.builder().job("a", release / 1e3, (release + 10) / 1e3, 1).build();
      assertEquals(100.0015, objective(instance), 0.0016, "at " + release);
    }
  }

  private static double objective(WindowsInstance instance) {
    Result result =
        new Race<>(Posed.of(new WindowsProblem(), instance), PATIENT.withIterations(20)).run();
    assertEquals(
        result.status() == Status.OPTIMAL, result.warnings().isEmpty(), "" + result.warnings());
    assertFalse(result.warnings().toString().contains("failed"), "" + result.warnings());
    return result.objective().orElseThrow();
  }

  @Test
  void jobsThatFitBeyondFloatingPointGetAReason() {
    WindowsInstance.Builder overflowing = WindowsInstance.builder().exponent(0.004);
    for (int job = 0; job < 40; job++) {
      overflowing.job("j" + job, 0, 1, 1);
    }
    WindowsInstance.Builder squeezed =
        WindowsInstance.builder().job("a", 0, 1e6, 1, 999_999.999_999_999, 1e6).job("b", 0, 1e6, 1);
    for (WindowsInstance.Builder builder : List.of(overflowing, squeezed)) {
      Result result = new Race<>(Posed.of(new WindowsProblem(), builder.build()), PATIENT).run();
      assertEquals(Status.UNKNOWN, result.status());
      assertTrue(result.warnings().toString().contains("so little time"), "" + result.warnings());
    }
  }

  @Test
  void noKindOfEvidenceCarriesAFalseClaim() {
    Posed<WindowsInstance> fitting = withMinimum(4);
    double optimum = BlockOracle.optimum(fitting.instance());
    List<String> kinds = new ArrayList<>();
    for (double minimum : new double[] {4, 6, 9}) {
      CertificateData proof =
          (CertificateData)
              new Race<>(withMinimum(minimum), PATIENT).run().certificate().orElseThrow();
      kinds.add(proof.kind());
      Forgeries.assertRejected(fitting, proof, "\"infeasible\": true");
      Forgeries.assertRejected(fitting, proof, "\"bound\": " + optimum * (1 + 1e-9));
    }
    assertEquals(List.of("tree", "clash", "overload"), kinds);
  }

  private static Posed<WindowsInstance> withMinimum(double minimum) {
    return Posed.of(
        new WindowsProblem(),
        WindowsInstance.builder().job("a", 0, 10, 9, minimum, 10).job("b", 4, 6, 1, 2, 2).build());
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
      audit.proves(Solution.in(classic).map(tree::withStart).orElse(tree).withThreads(2));
    }
  }
}
