package dev.taut.problem.crashing.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.check.Solution;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.LpOptimum;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.testing.DirectContext;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class OrderTimingTest {
  @Test
  void theFlowAgreesWithALinearProgram() {
    int met = 0;
    for (int seed = 0; seed < 400; seed++) {
      OrderTiming timing = Orders.draw(new SplittableRandom(seed));
      LinearModel model = Orders.linearProgram(timing);
      Optional<LpOptimum> optimum =
          LpOptimum.of(
              model, new DirectContext<>(new CrashingProblem(), timing.project().instance()));
      assertEquals(optimum.isPresent(), timing.latenessCost() == 0, "seed " + seed);
      if (optimum.isPresent()) {
        met++;
        assertEquals(
            model.objective().valueAt(optimum.get().values()),
            timing.cost(),
            Orders.noise(timing.project()),
            "seed " + seed);
        double checked =
            new CrashingProblem()
                .checker()
                .check(timing.project().instance(), Solution.of(timing.plan().schedule()));
        assertEquals(timing.cost(), checked, Orders.noise(timing.project()), "seed " + seed);
      }
    }
    assertTrue(met > 50, met + " orders met their deadline");
  }

  @Test
  void aLimitDropsExactlyTheChangesAboveIt() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      OrderTiming timing = Orders.draw(random);
      MachineOrders lanes = timing.lanes();
      Rewrite change = new Rewrite(timing.project().jobs());
      double noise = Orders.noise(timing.project());
      for (int step = 0; step < 20; step++) {
        int job = random.nextInt(timing.project().jobs());
        int other = random.nextInt(timing.project().jobs());
        if (lanes.lane(job) != lanes.aside() && lanes.lane(other) != lanes.aside()) {
          change.swap(lanes, job, other);
          double cost = timing.evaluate(change, Double.POSITIVE_INFINITY);
          if (Double.isFinite(cost)) {
            assertFalse(timing.apply(change, cost - noise), "seed " + seed);
            assertTrue(timing.apply(change, cost + noise), "seed " + seed);
          }
        }
      }
    }
  }

  @Test
  void anOrderAgainstALinkIsRefused() {
    Activities project =
        Activities.of(
            CrashingInstance.builder(5)
                .machines(1)
                .job(Job.of("a", 1, 3))
                .job(Job.of("b", 1, 3).following("a"))
                .build());
    OrderTiming timing =
        OrderTiming.of(NonDelay.byLevel(project, project.shortest()), () -> true).orElseThrow();
    Rewrite change = new Rewrite(2);
    change.swap(timing.lanes(), 0, 1);
    assertFalse(timing.apply(change, Double.POSITIVE_INFINITY));
    assertEquals(1, timing.plan().cost());
  }
}
