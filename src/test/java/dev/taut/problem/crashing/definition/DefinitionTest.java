package dev.taut.problem.crashing.definition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.problem.Axis;
import dev.taut.problem.Backdrop;
import dev.taut.problem.Generator;
import dev.taut.problem.crashing.BruteForce;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.SmallProjects;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.plan.NonDelay;
import dev.taut.solver.Parameters;
import dev.taut.testing.DirectContext;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionTest {
  private static final CrashingProblem PROBLEM = new CrashingProblem();

  private static final CrashingInstance PAIR =
      CrashingInstance.builder(6)
          .machines(2)
          .job(Job.of("a", 1, 3).withRate(0.5).withBaseDuration(4))
          .job(Job.of("b", 2, 4).withUnitCost(3).following("a"))
          .build();

  private static final Run FIRST = Run.of("a", 1, 0, 2).withResource(4);

  @Test
  void theCheckerAddsUpTheResource() {
    Schedule schedule = Schedule.of(List.of(FIRST, Run.of("b", 2, 2, 5).withResource(3)));
    assertEquals(7, PROBLEM.checker().check(PAIR, Solution.of(schedule)));
    Backdrop.JobNote note = PROBLEM.backdrop(PAIR, Solution.of(schedule)).jobs().get(0);
    assertEquals(List.of(2.0, 4.0), List.of(note.timeCut(), note.cost()));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, 3, 9, is shorter",
    "2, 2, 6.5, -1.5, is longer",
    "2, 3, 7, 0, after the deadline",
    "2, 1, 5, 0, starts before",
    "2, 2, 5, 2, wrong resource",
    "3, 2, 5, 3, machine 3",
    "1, 1, 5, 0, overlaps"
  })
  void theCheckerRejectsEachBrokenRule(
      int machine, double start, double end, double resource, String why) {
    Schedule schedule =
        Schedule.of(List.of(FIRST, Run.of("b", machine, start, end).withResource(resource)));
    String message =
        assertThrows(Rejection.class, () -> PROBLEM.checker().check(PAIR, Solution.of(schedule)))
            .getMessage();
    assertTrue(message.contains(why), message);
  }

  @Test
  void binaryRoundingIsNoCost() {
    CrashingInstance dear =
        CrashingInstance.builder(1).job(Job.of("a", 0.1, 0.2).withUnitCost(1e12)).build();
    assertEquals(
        0,
        PROBLEM
            .checker()
            .check(
                dear, Solution.of(Schedule.of(List.of(Run.of("a", 1, 0.1, 0.3).withResource(0))))));
  }

  @Test
  void theAxisSpansEveryDeadlineThatMatters() {
    DeadlineAxis axis = new DeadlineAxis();
    for (int seed = 0; seed < 60; seed++) {
      CrashingInstance instance = SmallProjects.draw(new SplittableRandom(seed), 5, "1");
      Axis.Range range = axis.range(instance);
      double floor =
          instance.jobs().stream().mapToDouble(job -> job.resourceAt(job.maxDuration())).sum();
      assertEquals(floor, BruteForce.optimum(axis.at(instance, range.highest())), "seed " + seed);
      assertTrue(
          range.lowest() == 0
              || Double.isInfinite(BruteForce.optimum(axis.at(instance, range.lowest() - 1))),
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "in-tree, 200, 8, 6, 8",
    "out-tree, 200, 8, 6, 8",
    "in-tree, 15, 2, 2, 4",
    "in-tree, 9, 3, 1, 9"
  })
  void treesKeepTheirShape(String family, int jobs, double depth, double branches, int deepest) {
    Parameters shape = new Parameters(Map.of("depth", depth, "branches", branches), Map.of());
    Activities drawn =
        Activities.of(
            PROBLEM
                .generator()
                .generate(new Generator.Request(family, jobs, OptionalInt.of(4), 1, shape)));
    Activities tree = family.equals("in-tree") ? drawn.mirror() : drawn;
    assertEquals(jobs - 1, tree.graph().links());
    assertTrue(
        IntStream.range(0, jobs)
            .allMatch(
                job ->
                    tree.graph().before(job).length <= 1
                        && tree.graph().after(job).length <= branches));
    assertEquals(
        deepest, NonDelay.levels(tree, DoubleStream.generate(() -> 1).limit(jobs).toArray())[0]);
    assertTrue(
        Double.isFinite(
            new DirectContext<>(PROBLEM, drawn.instance()).run("ltap").bestObjective()));
  }
}
