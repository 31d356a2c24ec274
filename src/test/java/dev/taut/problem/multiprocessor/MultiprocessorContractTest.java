package dev.taut.problem.multiprocessor;

import dev.taut.catalog.SizedLearning;
import dev.taut.problem.Problem;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.problem.multiprocessor.workload.Reduction;
import dev.taut.testing.ProblemContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MultiprocessorContractTest extends ProblemContract<MultiprocessorInstance> {
  @Override
  protected Problem<MultiprocessorInstance> problem() {
    return new MultiprocessorProblem(List.of(new SizedLearning()));
  }

  @Override
  protected MultiprocessorInstance small(SplittableRandom random) {
    return SmallInstances.any(random);
  }

  @Override
  protected double optimum(MultiprocessorInstance instance) {
    return Oracle.optimum(instance);
  }

  @Override
  protected MultiprocessorInstance tiny() {
    return MultiprocessorInstance.builder(2)
        .job("a", 1, 1)
        .job("b", 2, 1.5)
        .job("c", 1, 0.5)
        .build();
  }

  @Override
  protected boolean proves(String solver, MultiprocessorInstance instance) {
    Reduction reduction = new Reduction(instance);
    boolean modest =
        reduction.tick() >= 0.1 && reduction.bound(reduction.core().totalDuration()) < 1000;
    return reduction.isExact()
        && switch (solver) {
          case "bnb" -> true;
          case "lcg", "cp-sat", "choco", "scip:m1", "scip:m2" -> modest;
          default -> false;
        };
  }

  @Override
  protected boolean isQuick(String solver, MultiprocessorInstance instance) {
    SizedJobs core = new Reduction(instance).core();
    return switch (solver) {
      case "cp-sat" -> core.totalDuration() <= 200;
      case "scip:m1" -> core.count() * instance.machines() <= 12;
      case "scip:m2" -> core.totalDuration() <= 40;
      default -> true;
    };
  }

  @Test
  void outsideSolversAgreeWhereWideJobsShareTheMachines(@TempDir Path folder) throws IOException {
    assertExportsSolve(SmallInstances.instance(SmallInstances.of(3, 2, 3, 2, 2, 1, 4)), folder);
  }

  @Test
  void outsideSolversAgreeWhereEveryJobRunsAlone(@TempDir Path folder) throws IOException {
    assertExportsSolve(SmallInstances.instance(SmallInstances.of(3, 2, 3, 3, 2)), folder);
  }
}
