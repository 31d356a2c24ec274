package dev.taut.problem.crashing.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.check.Gap;
import dev.taut.problem.crashing.BruteForce;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.SmallProjects;
import dev.taut.problem.crashing.bound.SlotGrid;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Margins;
import dev.taut.problem.crashing.exact.WindowSearch.Ending;
import dev.taut.problem.crashing.plan.Leads;
import dev.taut.solver.Context;
import java.lang.reflect.Proxy;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A search that finds the optimum early hides a wrong pruning rule, so here no schedule counts. */
class WindowSearchTest {
  private static final int ROUNDS = Integer.getInteger("taut.soak", 150);

  @Test
  void onTheTicksItsBoundIsTheOptimumEvenUnderACutOffJustAboveIt() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      CrashingInstance instance = SmallProjects.draw(new SplittableRandom(seed), 7, "0.1");
      double optimum = BruteForce.optimum(instance);
      double cutoff = seed % 2 == 0 ? Double.POSITIVE_INFINITY : 1.01 * optimum;
      double bound = bound(instance, 1_000, cutoff, Long.MAX_VALUE);
      if (Double.isFinite(optimum)) {
        assertFalse(Gap.TOLERANT.refutes(optimum, bound), "seed " + seed);
        assertTrue(Gap.TOLERANT.isClosed(optimum, bound), "seed " + seed);
      } else {
        assertEquals(optimum, bound, "seed " + seed);
      }
    }
  }

  @Test
  void itsBoundHoldsOnAnyGridAndWheneverItIsStopped() {
    for (int seed = 0; seed < 2 * ROUNDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      CrashingInstance instance = SmallProjects.draw(random);
      double bound =
          bound(
              instance, 1 + random.nextInt(16), Double.POSITIVE_INFINITY, 1L << random.nextInt(12));
      assertFalse(Gap.TOLERANT.refutes(BruteForce.optimum(instance), bound), "seed " + seed);
    }
  }

  /** Returns the highest claim of a search that is stopped after so many polls. */
  private static double bound(CrashingInstance instance, int slots, double cutoff, long polls) {
    long[] pollsLeft = {polls};
    double[] bound = {0};
    Context deaf =
        (Context)
            Proxy.newProxyInstance(
                Context.class.getClassLoader(),
                new Class<?>[] {Context.class},
                (self, method, arguments) ->
                    switch (method.getName()) {
                      case "proceed", "nextIteration" -> pollsLeft[0]-- > 0;
                      case "offer", "wantsProof" -> false;
                      case "certify" -> null;
                      case "shared" -> new Leads();
                      case "secondsLeft" -> Double.POSITIVE_INFINITY;
                      case "bestObjective" -> cutoff;
                      case "bestBound" -> bound[0];
                      case "claimBound" -> {
                        bound[0] = Math.max(bound[0], (Double) arguments[0]);
                        yield null;
                      }
                      default -> throw new AssertionError(method);
                    });
    Activities project = Activities.of(instance).fanningOut();
    SlotGrid grid = new SlotGrid(project, new Margins(project), slots);
    Ending ending =
        grid.windows()
            .map(windows -> new WindowSearch(grid, windows, deaf).run())
            .orElse(Ending.INFEASIBLE);
    return ending == Ending.INFEASIBLE ? Double.POSITIVE_INFINITY : bound[0];
  }
}
