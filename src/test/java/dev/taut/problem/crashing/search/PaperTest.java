package dev.taut.problem.crashing.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.Generator;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.problem.crashing.plan.MachineOrders;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.problem.crashing.plan.Orders;
import dev.taut.problem.crashing.plan.Rewrite;
import dev.taut.solver.Parameters;
import dev.taut.testing.DirectContext;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/**
 * The paper's lemmas against every insertion, and the cases in which the paper is wrong or unclear.
 */
class PaperTest {
  private static final CrashingProblem PROBLEM = new CrashingProblem();

  @Test
  void noPrunedInsertionLowersTheCost() {
    int[] pruned = new int[3];
    for (int seed = 0; seed < 600; seed++) {
      OrderTiming timing = Orders.draw(new SplittableRandom(seed));
      MachineOrders lanes = timing.lanes();
      Lemmas lemmas = new Lemmas(timing);
      Rewrite change = new Rewrite(timing.project().jobs());
      lemmas.refresh();
      for (int job = 0; job < timing.project().jobs(); job++) {
        lemmas.focus(job);
        for (int lane = 0; lane < lanes.aside(); lane++) {
          boolean own = lane == lanes.lane(job);
          for (int place = 0; place < lanes.size(lane) + (own ? 0 : 1); place++) {
            int rule =
                lemmas.isSlack(job)
                    ? 0
                    : own && lemmas.isIdleShift(place) ? 1 : !own && lemmas.freesNothing() ? 2 : -1;
            if (rule >= 0) {
              pruned[rule]++;
              change.insert(lanes, job, lane, place);
              double cost = timing.evaluate(change, Double.POSITIVE_INFINITY);
              assertTrue(
                  cost >= timing.cost() - Orders.noise(timing.project()),
                  "rule " + rule + ", seed " + seed);
            }
          }
        }
      }
    }
    assertTrue(Arrays.stream(pruned).allMatch(count -> count > 500), Arrays.toString(pruned));
  }

  @Test
  void theMoveThatThePapersRulesForbidIsKept() {
    Activities project =
        Activities.of(
            CrashingInstance.builder(6)
                .machines(2)
                .job(Job.of("1", 1, 1))
                .job(Job.of("2", 2, 2))
                .job(Job.of("3", 1, 1).following("1"))
                .job(Job.of("4", 2, 3).following("2", "3"))
                .build());
    int[] machines = {1, 0, 0, 1};
    OrderTiming timing =
        OrderTiming.of(project, new int[] {0, 2, 1, 3}, job -> machines[job], () -> true)
            .orElseThrow();
    assertEquals(1, timing.cost());
    Lemmas lemmas = new Lemmas(timing);
    lemmas.refresh();
    lemmas.focus(1);
    assertFalse(lemmas.isSlack(1) || lemmas.isIdleShift(0));
    Rewrite change = new Rewrite(4);
    change.insert(timing.lanes(), 1, 0, 0);
    assertEquals(0, timing.evaluate(change, 1), 1e-9);
  }

  @Test
  void ltapMissingTheDeadlineProvesNothing() {
    CrashingInstance instance =
        CrashingInstance.builder(7)
            .machines(2)
            .job(Job.of("1", 2, 2))
            .job(Job.of("2", 4, 4))
            .job(Job.of("3", 4, 4))
            .job(Job.of("4", 1, 1).following("1", "2"))
            .job(Job.of("5", 1, 1).following("3", "4"))
            .build();
    Activities project = Activities.of(instance);
    assertEquals(8, LtapOrder.of(project, () -> true).orElseThrow().makespan(project.shortest()));
    assertFalse(new DirectContext<>(PROBLEM, instance).run("ltap").isProved());
    for (String solver : List.of("tabu-classic", "tabu", "bnb")) {
      assertEquals(
          0,
          new DirectContext<>(PROBLEM, instance).iterations(200).run(solver).bestObjective(),
          solver);
    }
  }

  @Test
  void ltapCountsAllDescendants() {
    Activities chain =
        Activities.of(
            CrashingInstance.builder(4)
                .machines(2)
                .job(Job.of("3", 2, 2).following("2"))
                .job(Job.of("2", 1, 1).following("1"))
                .job(Job.of("1", 1, 1))
                .build());
    assertEquals(4, LtapOrder.of(chain, () -> true).orElseThrow().makespan(chain.shortest()));
  }

  @Test
  void eachSearchBeatsTheOneBefore() {
    CrashingInstance instance =
        PROBLEM
            .generator()
            .generate(new Generator.Request("in-tree", 30, OptionalInt.of(5), 1, Parameters.NONE));
    double ltap = new DirectContext<>(PROBLEM, instance).run("ltap").bestObjective();
    double classic =
        new DirectContext<>(PROBLEM, instance).iterations(10).run("tabu-classic").bestObjective();
    DirectContext<CrashingInstance> ours =
        new DirectContext<>(PROBLEM, instance).iterations(10_000).run(PROBLEM.bound()).run("tabu");
    assertTrue(
        ltap > classic && classic > ours.bestObjective(),
        ltap + ", " + classic + ", " + ours.bestObjective());
  }
}
