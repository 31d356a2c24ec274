package dev.taut.problem.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.model.Rule;
import dev.taut.problem.project.check.Horizon;
import dev.taut.problem.project.check.Network;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class HorizonTest {
  @Test
  void aProvedHorizonLosesNoOptimum() {
    for (int seed = 0; seed < Integer.getInteger("taut.soak", 100); seed++) {
      ProjectInstance instance = OddProjects.draw(new SplittableRandom(seed));
      Network network = Network.of(instance);
      assertTrue(network.horizon.isProved(), "seed " + seed);
      assertEquals(
          BruteForce.optimum(instance),
          BruteForce.optimum(instance, network.time(network.horizon.ticks())),
          "seed " + seed);
    }
  }

  @Test
  void rulesThatMultiplyTimesLeaveOnlyAGuess() {
    ProjectInstance.Builder doubling =
        ProjectInstance.builder()
            .job(Job.of("a", 1))
            .job(Job.of("b", 1))
            .rule(Rule.parse("start(b) >= 1000 * end(a)"));
    Network network = Network.of(doubling.build());
    assertFalse(network.horizon.isProved());
    assertEquals((double) (network.horizon.ticks() + 1), network.beyondHorizon());
    assertEquals(new Horizon(5000, true), Network.of(doubling.deadline(5000).build()).horizon);
  }
}
