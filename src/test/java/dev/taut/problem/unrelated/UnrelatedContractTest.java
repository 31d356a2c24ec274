package dev.taut.problem.unrelated;

import dev.taut.problem.Problem;
import dev.taut.problem.unrelated.UnrelatedInstance.Objective;
import dev.taut.problem.unrelated.UnrelatedInstance.Resource;
import dev.taut.problem.unrelated.definition.UnrelatedProblem;
import dev.taut.testing.ProblemContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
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
        .job(UnrelatedJob.of("a").duration(8, 12).unitCost(1).rate(2).maxResource(1.5))
        .job(UnrelatedJob.of("b").duration(16, 6).unitCost(3).rate(1).maxResource(2))
        .job(UnrelatedJob.of("c").duration(10).unitCost(1, 4).rate(2).maxResource(1))
        .build();
  }

  @Override
  protected boolean proves(String solver, UnrelatedInstance instance) {
    double dearest =
        instance.jobs().stream()
            .flatMapToDouble(job -> Arrays.stream(job.given(UnrelatedJob.Field.DURATION)))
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
