package dev.taut.problem.crashing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.Problem;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.testing.DirectContext;
import dev.taut.testing.ProblemContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashingContractTest extends ProblemContract<CrashingInstance> {
  @Override
  protected Problem<CrashingInstance> problem() {
    return new CrashingProblem();
  }

  @Override
  protected CrashingInstance small(SplittableRandom random) {
    return SmallProjects.draw(random);
  }

  @Override
  protected double optimum(CrashingInstance instance) {
    return BruteForce.optimum(instance);
  }

  @Override
  protected CrashingInstance tiny() {
    return CrashingInstance.builder(8)
        .name("1")
        .machines(2)
        .job(Job.of("a", 2, 4).withUnitCost(3))
        .job(Job.of("b", 2, 3).withUnitCost(2))
        .job(Job.of("c", 1, 5).withRate(2))
        .job(Job.of("d", 3, 4).withUnitCost(5).following("a", "b", "c"))
        .build();
  }

  /** Thirds have no grid, and the engines' whole numbers cannot hold every spread of prices. */
  @Override
  protected boolean proves(String solver, CrashingInstance instance) {
    boolean whole = Activities.of(instance).isWhole();
    boolean plain =
        instance.name().equals("1")
            && instance.jobs().stream()
                .allMatch(
                    job ->
                        job.rate().isEmpty()
                            && job.price() == Math.rint(job.price())
                            && job.price() < 10);
    return switch (solver) {
      case "bound" -> instance.machines().isEmpty();
      case "bnb", "cp-sat" -> whole;
      case "choco", "scip" -> plain;
      default -> false;
    };
  }

  @Override
  protected boolean isQuick(String solver, CrashingInstance instance) {
    return switch (solver) {
      case "cp-sat" -> Activities.of(instance).isWhole() || instance.jobCount() <= 3;
      case "scip" -> instance.jobCount() <= 6;
      case "choco" -> proves(solver, instance);
      default -> true;
    };
  }

  @Test
  void aLongJobWithLittleToSaveDoesNotOverflowCpSat() {
    CrashingInstance instance =
        CrashingInstance.builder(99_999_999)
            .machines(1)
            .job(Job.of("long", 99_999_997, 99_999_999).withRate(0.55))
            .job(Job.of("short", 1, 1))
            .build();
    DirectContext<CrashingInstance> context =
        new DirectContext<>(problem(), instance).run("cp-sat");
    assertEquals(1 / 0.55, context.bestObjective(), 1e-6);
    assertTrue(context.isProved());
  }

  @Test
  void outsideSolversAgreeOnOtherShapes(@TempDir Path folder) throws IOException {
    for (int seed = 0, met = 0; met < 5; seed++) {
      CrashingInstance instance = SmallProjects.draw(new SplittableRandom(seed), 4, "0.25");
      if (Double.isFinite(optimum(instance))
          && instance.jobs().stream().allMatch(job -> job.price() < 100)) {
        assertExportsSolve(instance, folder);
        met++;
      }
    }
  }
}
