package dev.taut.problem.unrelated.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Improvement;
import dev.taut.check.Rejection;
import dev.taut.document.Node;
import dev.taut.portfolio.Race;
import dev.taut.portfolio.Settings;
import dev.taut.problem.Posed;
import dev.taut.problem.unrelated.BruteForce;
import dev.taut.problem.unrelated.SmallInstances;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.GreedySequences;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.PricedRow;
import dev.taut.problem.unrelated.assignment.Watch;
import dev.taut.problem.unrelated.check.CountProfile;
import dev.taut.problem.unrelated.check.CountRanges;
import dev.taut.problem.unrelated.definition.UnrelatedProblem;
import dev.taut.testing.DirectContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceBoundTest {
  private final UnrelatedProblem problem = new UnrelatedProblem();

  @Test
  void theProfileMissesNoCountWithinItsSlack() {
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      PlaceCosts costs = new PlaceCosts(SmallInstances.draw(random, 1 + random.nextInt(8), 24));
      PricedRow row = new PricedRow(costs, Watch.endless());
      double scale =
          costs.total(GreedySequences.sequences(costs))
              / costs.jobs()
              * Math.exp(random.nextDouble(-2, 4));
      double[] prices = random.doubles(costs.jobs(), -0.2, 1).map(price -> price * scale).toArray();
      double slack = random.nextInt(3) * scale;
      CountRanges ranges =
          CountRanges.all(costs)
              .above(0, random.nextInt(2) * random.nextInt(10) - 1)
              .upTo(0, random.nextInt(16, 25));
      CountProfile profile = row.profile(ranges, 0, prices, slack);
      for (int count = ranges.fewest(0); count <= ranges.most(0); count++) {
        double value = row.machineValue(0, count, prices);
        double rounding = costs.roundingMargin(prices, value);
        Double listed = profile.values().get(count);
        assertTrue(
            value >= profile.least() + (listed == null ? slack : 0) - rounding, "seed " + seed);
        assertEquals(value, listed == null ? value : listed, rounding);
      }
    }
  }

  @Test
  void noEvidenceProvesMoreThanTheOptimum() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      UnrelatedInstance instance = SmallInstances.draw(random);
      double optimum = BruteForce.optimum(instance);
      double scale = seed % 4 == 0 ? 1e18 : optimum;
      Supplier<Node.Obj> prices =
          () -> prices(random.doubles(instance.jobCount()).map(price -> price * scale).toArray());
      Node.Obj split = split(1, random.nextInt(instance.jobCount()));
      double most = optimum * (1 + 1e-13);
      assertTrue(
          problem.checker().proves(instance, "weights", Node.object().build()).bound() <= most,
          "seed " + seed);
      assertTrue(
          problem.checker().proves(instance, "prices", prices.get()).bound() <= most,
          "seed " + seed);
      Node.Obj cases = steps(split, split, prices.get(), prices.get(), prices.get());
      assertTrue(
          problem.checker().proves(instance, "cases", cases).bound() <= most, "seed " + seed);
    }
  }

  @Test
  void hugePricesCannotRoundTheBoundUp() {
    UnrelatedInstance instance = SmallInstances.generated("ageing", "linear", 1, 5, 1);
    double optimum = BruteForce.optimum(instance);
    for (double level = 1e10; level < 1e25; level *= 1.37) {
      Node.Obj evidence = prices(level, level, level, level, level);
      assertTrue(
          problem.checker().proves(instance, "prices", evidence).bound() <= optimum, "at " + level);
    }
  }

  @Test
  void misshapenEvidenceIsRejected() {
    UnrelatedInstance instance = SmallInstances.generated("ageing", "linear", 2, 3, 1);
    Node.Obj sound = prices(1, 2, 3);
    for (Node.Obj evidence :
        List.of(prices(), prices(1, 2), prices(1, 2, Double.NaN), prices(1e308, 1e308, 1))) {
      assertThrows(Rejection.class, () -> problem.checker().proves(instance, "prices", evidence));
    }
    for (Node.Obj evidence :
        List.of(
            steps(),
            steps(split(1, 1), sound),
            steps(sound, sound),
            steps(split(3, 1), sound, sound),
            steps(split(0, 1), sound, sound),
            steps(split(1, -1), sound, sound),
            steps(split(1, Integer.MAX_VALUE), sound, sound))) {
      assertThrows(Rejection.class, () -> problem.checker().proves(instance, "cases", evidence));
    }
  }

  @ParameterizedTest
  @CsvSource({"linear, 3, 30, 1e-6", "convex, 3, 30, 1e-6", "linear, 12, 150, 3e-3"})
  void theCertificateComesCloseToTheBestSchedule(
      String resource, int machines, int jobs, double gap) {
    UnrelatedInstance instance = SmallInstances.generated("learning", resource, machines, jobs, 1);
    DirectContext<UnrelatedInstance> context =
        new DirectContext<>(problem, instance).run(problem.bound());
    assertTrue(context.certificate().orElseThrow().bound() >= (1 - gap) * context.bestObjective());
  }

  @Test
  void roughPricesAreCertifiedBeforeTheAuctionEnds() {
    UnrelatedInstance instance = SmallInstances.generated("learning", "linear", 20, 300, 1);
    List<Improvement> history =
        new Race<>(
                Posed.of(problem, instance),
                Settings.defaults()
                    .withTimeLimit(120)
                    .withThreads(1)
                    .withIterations(1)
                    .withGap(0.2))
            .run()
            .history();
    long schedules = history.stream().map(Improvement::objective).distinct().count() - 1;
    Improvement last = history.get(history.size() - 1);
    assertEquals(2, schedules, "the greedy schedule and that of the first phase");
    assertTrue(last.bound() >= 0.8 * last.objective().orElseThrow());
  }

  private static Node.Obj prices(double... prices) {
    return Node.object().put("prices", prices).build();
  }

  private static Node.Obj split(int machine, int atMost) {
    return Node.object().put("machine", machine).put("atMost", atMost).build();
  }

  private static Node.Obj steps(Node... steps) {
    return Node.object().put("steps", new Node.Arr(List.of(steps))).build();
  }
}
