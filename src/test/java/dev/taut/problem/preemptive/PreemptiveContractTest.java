package dev.taut.problem.preemptive;

import dev.taut.problem.Problem;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import dev.taut.problem.preemptive.bound.DeadlineSearch;
import dev.taut.problem.preemptive.definition.PreemptiveProblem;
import dev.taut.problem.preemptive.dispatch.Workload;
import dev.taut.testing.ProblemContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreemptiveContractTest extends ProblemContract<PreemptiveInstance> {
  @Override
  protected Problem<PreemptiveInstance> problem() {
    return new PreemptiveProblem();
  }

  @Override
  protected PreemptiveInstance small(SplittableRandom random) {
    return SmallInstances.any(random);
  }

  @Override
  protected double optimum(PreemptiveInstance instance) {
    return Oracle.optimum(instance);
  }

  @Override
  protected PreemptiveInstance tiny() {
    return PreemptiveInstance.builder(2)
        .mode(Mode.EXPIRING)
        .budget(0, 1)
        .budget(2, 3)
        .job("a", 0, 7)
        .job(Job.of("b", 0, 4).withMinDuration(3))
        .job(Job.of("c", 2, 5).withUnitCost(2))
        .build();
  }

  /**
   * {@link ExactnessTest} has the solvers that reach the optimum and leave the proof to the bound.
   */
  @Override
  protected boolean proves(String solver, PreemptiveInstance instance) {
    return switch (solver) {
      case "bound" -> DeadlineSearch.isExactFor(new Workload(instance)) || isOnOneScale(instance);
      case "lp" -> isOnOneScale(instance);
      default -> false;
    };
  }

  @Test
  void outsideSolversAgreeOnTheExampleWithBudgetsThatKeep(@TempDir Path folder) throws IOException {
    assertExportsSolve(SmallInstances.example(Mode.CARRIED), folder);
  }

  private static boolean isOnOneScale(PreemptiveInstance instance) {
    DoubleSummaryStatistics sizes =
        instance.jobs().stream()
            .mapToDouble(Job::duration)
            .filter(size -> size > 0)
            .summaryStatistics();
    return sizes.getMin() >= 1e-3 && sizes.getMax() <= 1e6;
  }

  @Override
  protected List<String> provers() {
    return List.of();
  }
}
