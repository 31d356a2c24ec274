package dev.taut.problem.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.Axis;
import dev.taut.problem.project.definition.ProjectProblem;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FinishAxisTest {
  private static final String PLAN =
      """
      {"problem": "project", "resources": {"crew": 1}, "jobs": [
       {"id": "a", "duration": 3, "minDuration": 2, "unitCost": 10, "uses": {"crew": 1}},
       {"id": "b", "modes": [{"duration": 2}, {"duration": 1, "cost": 4}], "uses": {"crew": 1}}]}
      """;

  private static Outside.Ended trace(String rule) {
    return Cli.runWithInput(
        PLAN.getBytes(StandardCharsets.UTF_8),
        "tradeoff",
        "-",
        "--threads",
        1,
        "--time-limit",
        200,
        "--rule",
        rule);
  }

  @Test
  void nothingLiesBelowTheRangeAndNothingIsCheaperAboveIt() {
    Axis<ProjectInstance> axis = new ProjectProblem().axis().orElseThrow();
    for (int seed = 0; seed < 60; seed++) {
      ProjectInstance project = OddProjects.draw(new SplittableRandom(seed));
      // Brute force reaches far enough only where the rules have the usual shapes.
      if (project.deadline().isEmpty() && project.jobCount() < 4) {
        Axis.Range range = axis.range(project);
        ProjectInstance open = axis.at(project, OddProjects.HORIZON * project.step());
        assertEquals(
            BruteForce.optimum(open),
            BruteForce.optimum(axis.at(project, range.highest())),
            "seed " + seed);
        double below = range.lowest() - project.step();
        assertTrue(
            below < 0 || Double.isInfinite(BruteForce.optimum(axis.at(project, below))),
            "seed " + seed);
      }
    }
  }

  @Test
  void eachDeadlineGetsItsCost() {
    assertEquals(
        "3:14 4:4 5:0",
        trace("end(b) <= start(a)")
            .out()
            .lines()
            .filter(line -> line.endsWith("optimal"))
            .map(line -> line.replaceFirst("(\\d+) +(\\d+).*", "$1:$2"))
            .collect(Collectors.joining(" ")));
  }

  @Test
  void aClashIsNoMatterOfTime() {
    Outside.Ended ended = trace("start(a) = start(b)");
    assertEquals(3, ended.exit(), ended.err());
    assertTrue(ended.out().startsWith("No schedule exists"), ended.out());
  }

  @Test
  void noCurveEndsAtAGuess() {
    Outside.Ended ended = trace("start(a) + end(b) >= 2 * makespan");
    assertEquals(2, ended.exit(), ended.out());
    assertTrue(ended.err().contains("pass --deadline"), ended.err());
  }
}
