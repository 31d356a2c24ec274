package dev.taut.problem.windows.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.check.Rejection;
import dev.taut.document.Node;
import dev.taut.problem.windows.BruteForce;
import dev.taut.problem.windows.SmallInstances;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.check.PriceCertificate;
import dev.taut.problem.windows.definition.WindowsProblem;
import dev.taut.problem.windows.feasibility.CrowdedStretch;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.testing.DirectContext;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PreemptiveRelaxationTest {
  private static final WindowsProblem PROBLEM = new WindowsProblem();

  @Test
  void itsDurationsFitWithPreemptionAndCostWhatItsCertificateProves() {
    int compared = 0;
    for (int seed = 0; seed < 600; seed++) {
      WindowsInstance instance = SmallInstances.draw(new SplittableRandom(seed), 25);
      Jobs jobs = Jobs.of(instance.jobs(), instance.exponent());
      if (CrowdedStretch.find(jobs).isEmpty()) {
        PreemptiveRelaxation.Optimum relaxed =
            new PreemptiveRelaxation(jobs).solve(jobs.release, jobs.due, () -> true);
        double cost =
            IntStream.range(0, jobs.count)
                .mapToDouble(job -> jobs.cost(job, relaxed.durations()[job]))
                .sum();
        assertEquals(cost, relaxed.bound(), 1e-9 * cost + 1e-9, "seed " + seed);
        assertEquals(
            cost,
            new DirectContext<>(PROBLEM, instance).run(PROBLEM.bound()).bestBound(),
            1e-9 * cost + 1e-9,
            "seed " + seed);
        assertNoStretchIsOverloaded(jobs, relaxed.durations());
        compared++;
      }
    }
    assertTrue(compared > 200, compared + " instances fit");
  }

  private static void assertNoStretchIsOverloaded(Jobs jobs, double[] durations) {
    for (double from : jobs.release) {
      for (double to : jobs.due) {
        double work = 0;
        for (int job = 0; job < jobs.count; job++) {
          work += jobs.release[job] >= from && jobs.due[job] <= to ? durations[job] : 0;
        }
        assertTrue(work <= Math.max(0, to - from) + 1e-10 * jobs.horizon);
      }
    }
  }

  @Test
  void aSmallInstanceGetsItsCertificateThoughTheRaceIsOver() {
    WindowsInstance instance =
        WindowsInstance.builder().job("a", 0, 4, 1).job("b", 0, 4, 1).build();
    DirectContext<WindowsInstance> over = new DirectContext<>(PROBLEM, instance).seconds(0);
    assertEquals(1, over.run(PROBLEM.bound()).certificate().orElseThrow().bound(), 1e-9);
  }

  @Test
  void forgedPricesProveNothingFalse() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      WindowsInstance instance = SmallInstances.draw(random, 4);
      double optimum = BruteForce.optimum(instance);
      for (int forgery = 0; forgery < 10 && Double.isFinite(optimum); forgery++) {
        double[] times =
            instance.jobs().stream()
                .flatMap(
                    job -> Stream.of(job.release(), job.due(), (job.release() + job.due()) / 2))
                .filter(time -> random.nextBoolean())
                .mapToDouble(Double::doubleValue)
                .distinct()
                .sorted()
                .toArray();
        double scale = Math.pow(10, random.nextInt(-12, 40));
        double[] prices =
            random
                .doubles(Math.max(0, times.length - 1))
                .map(draw -> Math.floor(3 * draw) * scale)
                .toArray();
        assertTrue(proves(instance, times, prices) <= optimum * (1 + 1e-12), "seed " + seed);
      }
    }
  }

  @Test
  void misshapenPricesAreRejected() {
    WindowsInstance instance = WindowsInstance.builder().job("a", 0, 2, 1).build();
    assertThrows(Rejection.class, () -> proves(instance, new double[] {0, 9}, -1));
    assertThrows(Rejection.class, () -> proves(instance, new double[] {9, 0}, 1));
    assertThrows(Rejection.class, () -> proves(instance, new double[] {0, 9}, 1, 1));
    assertThrows(Rejection.class, () -> proves(instance, new double[] {0, 9}, Double.MAX_VALUE));
  }

  private static double proves(WindowsInstance instance, double[] times, double... prices) {
    return PROBLEM
        .checker()
        .proves(
            instance,
            PriceCertificate.KIND,
            Node.object().put("times", times).put("prices", prices).build())
        .bound();
  }
}
