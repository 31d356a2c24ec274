package dev.taut.problem.project;

import static dev.taut.model.Quantity.end;
import static dev.taut.model.Quantity.start;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.io.InstanceReader;
import dev.taut.problem.Problem;
import dev.taut.problem.project.definition.ProjectProblem;
import dev.taut.testing.DirectContext;
import dev.taut.testing.ProblemContract;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ProjectContractTest extends ProblemContract<ProjectInstance> {
  private static final Set<String> EXACT = Set.of("cp-sat", "choco", "scip", "lcg");

  @Override
  protected Problem<ProjectInstance> problem() {
    return new ProjectProblem();
  }

  @Override
  protected ProjectInstance small(SplittableRandom random) {
    return OddProjects.draw(random);
  }

  @Override
  protected double optimum(ProjectInstance instance) {
    return BruteForce.optimum(instance);
  }

  @Override
  protected ProjectInstance tiny() {
    return ProjectInstance.builder()
        .resource("crew", 3)
        .costPerTime(5)
        .job(Job.of("dig", 2).shortenableTo(1, 4).using("crew", 2))
        .job(Job.of("steel", 2).using("crew", 2).lateAfter(2, 1))
        .job(
            Job.of("pour", List.of(Mode.of(2, 1).using("crew", 1), Mode.of(1, 3).using("crew", 3)))
                .after("dig"))
        .rule(end("steel").atMost(start("dig")).or(end("dig").plus(1).atMost(end("steel"))))
        .build();
  }

  @Override
  protected boolean proves(String solver, ProjectInstance instance) {
    return EXACT.contains(solver.replaceFirst(":.*", ""));
  }

  @Override
  protected List<String> provers() {
    return List.of("lcg");
  }

  /** Its cumulative constraint proves 17.25 here. */
  @Test
  void chocoProvesNoMoreThanTheOptimumWithModes() {
    ProjectInstance instance =
        (ProjectInstance)
            InstanceReader.read(Path.of("src/test/resources/project/misleads-choco.json"))
                .instance();
    assertEquals(16, new DirectContext<>(problem(), instance).run("choco").bestBound());
  }

  @Test
  void chocoTakesJobsThatMayTakeNoTime() {
    ProjectInstance instance =
        ProjectInstance.builder()
            .resource("crew", 3)
            .deadline(4)
            .job(Job.of("a", 3).shortenableTo(0, 2).using("crew", 2))
            .job(Job.of("b", List.of(Mode.of(0, 5), Mode.of(3, 0))).using("crew", 2))
            .build();
    assertEquals(4, new DirectContext<>(problem(), instance).run("choco").bestBound());
  }
}
