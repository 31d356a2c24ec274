package dev.taut.problem.unrelated;

import dev.taut.problem.Problem;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.UnrelatedInstance.Objective;
import dev.taut.problem.unrelated.UnrelatedInstance.Resource;
import dev.taut.problem.unrelated.definition.UnrelatedProblem;
import dev.taut.testing.ProblemContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnrelatedContractTest extends ProblemContract<UnrelatedInstance> {
  @Override
  protected Problem<UnrelatedInstance> problem() {
    return new UnrelatedProblem();
  }

  @Override
  protected UnrelatedInstance small(SplittableRandom random) {
    return SmallInstances.draw(random);
  }

  @Override
  protected double optimum(UnrelatedInstance instance) {
    return BruteForce.optimum(instance);
  }

  @Override
  protected UnrelatedInstance tiny() {
    return UnrelatedInstance.builder(2, Objective.TADC, Resource.LINEAR)
        .positionFactors(1, 0.75, 0.5)
        .job(Job.of("a").withDuration(8, 12).withUnitCost(1).withRate(2).withMaxResource(1.5))
        .job(Job.of("b").withDuration(16, 6).withUnitCost(3).withRate(1).withMaxResource(2))
        .job(Job.of("c").withDuration(10).withUnitCost(1, 4).withRate(2).withMaxResource(1))
        .build();
  }

  @Override
  protected boolean proves(String solver, UnrelatedInstance instance) {
    if (SmallInstances.mayBlur(instance, optimum(instance))) {
      return false;
    }
    double dearest =
        instance.jobs().stream()
            .flatMap(job -> job.duration().stream())
            .mapToDouble(Double::doubleValue)
            .max()
            .orElseThrow();
    boolean suitsScip = dearest <= 100 && optimum(instance) < 1e6;
    return solver.equals("bnb")
        || solver.equals("enumerate")
        || (solver.equals("scip") && suitsScip);
  }

  @Test
  void theExportIsExactForAConvexResource(@TempDir Path folder) throws IOException {
    assertExportsSolve(SmallInstances.generated("ageing", "convex", 3, 7, 1), folder);
  }
}
