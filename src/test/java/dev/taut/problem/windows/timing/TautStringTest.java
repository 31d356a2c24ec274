package dev.taut.problem.windows.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.windows.SmallInstances;
import dev.taut.problem.windows.WindowsInstance;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TautStringTest {
  @Test
  void theTautStringMatchesTheShortestPathAndIsOptimal() {
    int compared = 0;
    for (int seed = 0; seed < 1500; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      WindowsInstance instance = SmallInstances.draw(random, 12);
      Jobs jobs = Jobs.of(instance.jobs(), instance.exponent());
      int[] order =
          jobs.sortedBy(
              job -> jobs.due[job] - random.nextDouble(0.6) * (jobs.due[job] - jobs.release[job]));
      TautString timing = new TautString(jobs);
      double cost = timing.time(order);
      double expected = ShortestPathTiming.cost(jobs, order, () -> true);
      assertEquals(expected, cost, Double.isFinite(cost) ? 1e-9 * cost : 0, "seed " + seed);
      if (Double.isFinite(cost)) {
        assertOptimal(jobs, order, timing, "seed " + seed);
        compared++;
      }
    }
    assertTrue(compared > 300, compared + " orders fit");
  }

  /**
   * The durations fit, and no job can take a little more time, from idleness or from a job that
   * values it less. For a convex cost under these constraints, that is optimality.
   */
  private static void assertOptimal(Jobs jobs, int[] order, TautString timing, String seed) {
    double step = 1e-7 * jobs.horizon;
    assertTrue(fits(jobs, order, timing.duration), seed);
    for (int taker = 0; taker < order.length; taker++) {
      for (int giver = -1; giver < order.length; giver++) {
        double[] changed = timing.duration.clone();
        changed[taker] += step;
        double gain =
            jobs.cost(order[taker], timing.duration[taker])
                - jobs.cost(order[taker], changed[taker]);
        double loss = 0;
        if (giver >= 0 && giver != taker) {
          changed[giver] -= step;
          loss =
              jobs.cost(order[giver], changed[giver])
                  - jobs.cost(order[giver], timing.duration[giver]);
        }
        assertFalse(gain > loss * (1 + 1e-6) && fits(jobs, order, changed), seed);
      }
    }
  }

  private static boolean fits(Jobs jobs, int[] order, double[] durations) {
    double now = 0;
    for (int at = 0; at < order.length; at++) {
      int job = order[at];
      now = Math.max(now, jobs.release[job]) + durations[at];
      if (now > jobs.due[job] + jobs.noise
          || durations[at] < jobs.shortest[job]
          || durations[at] > jobs.longest[job]) {
        return false;
      }
    }
    return true;
  }

  @Test
  void identicalJobsShareTheirTimeEqually() {
    assertCost(1, WindowsInstance.builder().job("a", 0, 4, 1, 1, 3).job("b", 0, 4, 1, 1, 3));
  }

  @Test
  void aJobMayLeaveItsWindowPartlyIdle() {
    assertCost(1, WindowsInstance.builder().job("a", 0, 2, 1, 1, 1));
  }

  @Test
  void aBlockDelayedByAReleaseMustStillEndInTime() {
    assertCost(
        4.0 / 3,
        WindowsInstance.builder()
            .job("a", 0, 6, 1, 1, 6)
            .job("b", 3, 7, 1, 1, 6)
            .job("c", 5, 7, 1, 1, 6));
  }

  @Test
  void aHeavyJobAtItsLimitLeavesALightOneItsDigits() {
    for (double heavy = 1e3; heavy <= 1e12; heavy *= 3) {
      WindowsInstance instance =
          WindowsInstance.builder()
              .exponent(20)
              .job("heavy", 0, 20, heavy, 3, 19)
              .job("light", 0, 41, 0.3)
              .build();
      double expected = heavy * Math.pow(19, -0.05) + 0.3 * Math.pow(22, -0.05);
      Jobs jobs = Jobs.of(instance.jobs(), 20);
      assertEquals(
          expected, ShortestPathTiming.cost(jobs, new int[] {0, 1}, () -> true), 1e-15 * heavy);
    }
  }

  private static void assertCost(double expected, WindowsInstance.Builder builder) {
    Jobs jobs = Jobs.of(builder.build().jobs(), 1);
    int[] order = IntStream.range(0, jobs.count).toArray();
    assertEquals(expected, new TautString(jobs).time(order), 1e-12);
    assertEquals(expected, ShortestPathTiming.cost(jobs, order, () -> true), 1e-12);
  }
}
