package dev.taut.problem.unrelated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Result;
import dev.taut.check.CertificateData;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Node;
import dev.taut.portfolio.Race;
import dev.taut.portfolio.Settings;
import dev.taut.portfolio.SolverSettings;
import dev.taut.problem.Posed;
import dev.taut.problem.unrelated.definition.UnrelatedProblem;
import dev.taut.solver.Parameters;
import dev.taut.testing.Forgeries;
import dev.taut.testing.RaceAudit;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Real races on more jobs than brute force can take. */
class UnrelatedRaceTest {
  private static final Settings PATIENT = Settings.defaults().withTimeLimit(120).withThreads(1);
  private static final int[] JOBS_BY_MACHINES = {0, 0, 40, 21, 12, 10};

  @Test
  void noRaceClaimsMoreThanTheOptimum() {
    for (int seed = 0; seed < Integer.getInteger("taut.soak", 12); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int machines = 2 + seed % 4;
      UnrelatedInstance instance =
          SmallInstances.draw(random, machines, JOBS_BY_MACHINES[machines]);
      double optimum = CountOracle.optimum(instance);
      RaceAudit audit =
          new RaceAudit(Posed.of(new UnrelatedProblem(), instance), optimum, "seed " + seed);
      if (SmallInstances.mayBlur(instance, optimum)) {
        Result open = audit.holds(PATIENT.withSolvers(List.of("bnb")));
        assertTrue(Tolerance.same(open.bound().orElseThrow(), optimum), "seed " + seed);
        continue;
      }
      audit.proves(PATIENT.withThreads(1 + seed / 4 % 2));
      audit.proves(PATIENT.withSolvers(List.of("enumerate")));
      audit.holds(PATIENT.withSolvers(List.of("bnb")).withThreads(3).withIterations(1));
      Result greedy = audit.holds(PATIENT.withSolvers(List.of("greedy")));
      audit.proves(
          PATIENT
              .withConfigured(List.of(depthFirstWithNoLists()))
              .withThreads(2)
              .withStart(Solution.of(greedy.schedule().orElseThrow())));
    }
  }

  @Test
  void askedForAProofItSplitsBeyondItsUsualBudget() {
    UnrelatedInstance instance = SmallInstances.generated("ageing", "convex", 8, 101, 1);
    Result result =
        new Race<>(Posed.of(new UnrelatedProblem(), instance), PATIENT.withCertify(true)).run();
    assertEquals("cases", result.certificate().orElseThrow().kind());
    assertTrue(
        Tolerance.same(
            result.certificate().orElseThrow().bound(), result.objective().orElseThrow()));
  }

  @Test
  void noKindOfEvidenceCarriesAFalseClaim() {
    Set<String> kinds = new TreeSet<>();
    for (int seed = 0; seed < 6; seed++) {
      UnrelatedInstance instance =
          SmallInstances.generated("ageing", seed % 2 == 0 ? "linear" : "convex", 3, 9, seed);
      Posed<UnrelatedInstance> posed = Posed.of(new UnrelatedProblem(), instance);
      Result result = new Race<>(posed, PATIENT.withIterations(1)).run();
      CertificateData honest =
          seed == 0
              ? new CertificateData("weights", 0, Node.object().build())
              : (CertificateData) result.certificate().orElseThrow();
      kinds.add(honest.kind());
      double above = CountOracle.optimum(instance) * (1 + 1e-9);
      Forgeries.assertRejected(posed, honest, "\"bound\": " + above);
      Forgeries.assertRejected(posed, honest, "\"infeasible\": true");
    }
    assertEquals(Set.of("cases", "prices", "weights"), kinds);
  }

  private static SolverSettings depthFirstWithNoLists() {
    return new SolverSettings(
        "bnb",
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalLong.empty(),
        new Parameters(Map.of("candidates", 0.0, "megabytes", 0.0), Map.of()));
  }
}
