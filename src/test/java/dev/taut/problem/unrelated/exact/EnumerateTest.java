package dev.taut.problem.unrelated.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.unrelated.SmallInstances;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.UnrelatedInstance.Objective;
import dev.taut.problem.unrelated.UnrelatedInstance.Resource;
import dev.taut.problem.unrelated.definition.UnrelatedProblem;
import dev.taut.testing.DirectContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EnumerateTest {
  private final UnrelatedProblem problem = new UnrelatedProblem();

  @Test
  void everyWayIsVisitedOnce() {
    for (int[] centre : new int[][] {{4}, {0, 5}, {3, 0, 2}, {1, 2, 2, 3}, {0, 0, 1, 0, 0}}) {
      int jobs = Arrays.stream(centre).sum();
      Set<String> seen = new HashSet<>();
      assertTrue(
          Shares.visit(
              centre,
              counts ->
                  Arrays.stream(counts).filter(count -> count >= 0).sum() == jobs
                      && seen.add(Arrays.toString(counts))));
      assertEquals(Shares.ways(centre.length, jobs), seen.size());
    }
    assertEquals(496, Shares.ways(3, 30));
  }

  @Test
  void outOfReachItSaysSoAndKeepsItsBest() {
    UnrelatedInstance instance = SmallInstances.generated("learning", "linear", 10, 100, 1);
    DirectContext<UnrelatedInstance> context =
        new DirectContext<>(problem, instance).iterations(5).run("enumerate");
    assertTrue(context.bestSchedule().isPresent());
    assertEquals(0, context.bestBound());
    assertTrue(
        context
            .remarks()
            .get(0)
            .contains("4.3e+12 ways to share out the job counts are out of reach"));
  }

  /** The paper's sorted matching gives 4 here. */
  @Test
  void theConvexCaseNeedsAnAssignment() {
    UnrelatedInstance.Builder builder =
        UnrelatedInstance.builder(2, Objective.TADC, Resource.CONVEX);
    builder.job(Job.of("a").withDuration(1, 9).withUnitCost(1).withMinResource(1e-6));
    builder.job(Job.of("b").withDuration(4).withUnitCost(1).withMinResource(1e-6));
    builder.job(Job.of("c").withDuration(4).withUnitCost(1).withMinResource(1e-6));
    assertEquals(
        2.000002,
        new DirectContext<>(problem, builder.build()).run("enumerate").bestObjective(),
        1e-9);
  }

  @Test
  void aMachineMayBeBestLeftEmpty() {
    UnrelatedInstance.Builder builder =
        UnrelatedInstance.builder(2, Objective.TADC, Resource.CONVEX);
    for (String id : List.of("a", "b", "c")) {
      builder.job(Job.of(id).withDuration(1).withUnitCost(1, 100).withMinResource(1));
    }
    DirectContext<UnrelatedInstance> context =
        new DirectContext<>(problem, builder.build()).run("enumerate");
    assertEquals(1 + 4 * Math.sqrt(2), context.bestObjective(), 1e-9);
    assertTrue(
        context.bestSchedule().orElseThrow().runs().stream()
            .allMatch(run -> run.machines().get(0) == 1));
  }

  @Test
  void aMillionIdenticalMachinesCostNoMoreThanAFew() {
    UnrelatedInstance.Builder builder =
        UnrelatedInstance.builder(1_000_000, Objective.TADW, Resource.CONVEX);
    for (String id : List.of("a", "b", "c")) {
      builder.job(Job.of(id).withDuration(5).withUnitCost(2).withMinResource(0.5));
    }
    DirectContext<UnrelatedInstance> context =
        new DirectContext<>(problem, builder.build()).run("enumerate");
    assertEquals(3, context.bestObjective());
    assertTrue(context.isProved());
  }
}
