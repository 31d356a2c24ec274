package dev.taut.problem.windows.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.Generator;
import dev.taut.problem.windows.BruteForce;
import dev.taut.problem.windows.SmallInstances;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.definition.WindowsProblem;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.TautString;
import dev.taut.solver.Parameters;
import dev.taut.testing.DirectContext;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SearchTest {
  private static final WindowsProblem PROBLEM = new WindowsProblem();

  @Test
  void aMoveCostsWhatWasPredictedAndTheWholeOrderNoMore() {
    WindowsInstance instance = nested(40);
    Part part = new Part(Jobs.of(instance.jobs(), 1));
    FirstOrder.find(part, () -> true, () -> true);
    int checked = 0;
    for (OrderChange move : List.of(new Insertion(), new Exchange())) {
      for (int one = 10; one < 25; one++) {
        for (int other = 10; other < 25; other++) {
          int[] order = part.order().clone();
          TautString timing = new TautString(part.jobs);
          timing.time(order);
          Stretch stretch = new Stretch(part.jobs, timing, order, 10, 25, new SplittableRandom(1));
          double change = stretch.costAfter(move, one, other) - stretch.cost();
          assertArrayEquals(part.order(), order);
          if (Double.isFinite(change)) {
            assertTrue(
                move.isPossible(part.jobs, order, one, other)
                    || (move instanceof Exchange && one + 1 >= other)
                    || one == other);
            move.apply(order, one, other);
            double real = 0;
            TautString whole = new TautString(part.jobs);
            whole.time(part.order());
            TautString inside = new TautString(part.jobs);
            inside.time(order, 10, 25, whole.start[9] + whole.duration[9], whole.start[25]);
            for (int at = 0; at < order.length; at++) {
              real +=
                  part.jobs.cost(order[at], (at >= 10 && at < 25 ? inside : whole).duration[at]);
            }
            assertEquals(part.cost() + change, real, 1e-9 * real);
            assertTrue(whole.time(order) <= real * (1 + 1e-12));
            checked++;
          }
        }
      }
    }
    assertTrue(checked > 60, checked + " moves fit");
  }

  @Test
  void aFarMoveGainsAtLeastWhatWasPredicted() {
    SplittableRandom random = new SplittableRandom(1);
    WindowsInstance.Builder builder = WindowsInstance.builder();
    for (int job = 0; job < 20; job++) {
      builder
          .job("long" + job, 0, 400, random.nextInt(100, 900))
          .job("short" + job, 20 * job, 20 * job + 5, 20);
    }
    Part part = new Part(Jobs.of(builder.build().jobs(), 1));
    FirstOrder.find(part, () -> true, () -> true);
    int exact = 0;
    for (int trial = 0; trial < 2_000; trial++) {
      int[] order = part.order().clone();
      TautString timing = new TautString(part.jobs);
      timing.time(order);
      FarMoves moves = new FarMoves(part.jobs, order, timing);
      int from = random.nextInt(40);
      int to = random.nextInt(40);
      boolean exchange = random.nextBoolean();
      if (FarMoves.isFar(from, to)) {
        double predicted = part.cost() + moves.change(from, to, exchange);
        double real = moves.apply(from, to, exchange);
        assertTrue(real <= predicted * (1 + 1e-12), real + " for " + predicted);
        exact += Math.abs(real - predicted) < 1e-9 ? 1 : 0;
      }
    }
    assertTrue(exact > 50, exact + " predictions were exact");
  }

  @Test
  void theTestOfOptimalityPassesOnlyOptima() {
    int[] passed = {0};
    for (int seed = 0; seed < 300; seed++) {
      WindowsInstance instance = SmallInstances.draw(new SplittableRandom(seed), 4);
      double optimum = BruteForce.optimum(instance);
      Jobs jobs = Jobs.of(instance.jobs(), instance.exponent());
      TautString timing = new TautString(jobs);
      BruteForce.forEachOrderThatFits(
          instance,
          order -> {
            double cost = timing.time(order);
            if (TightRuns.proveOptimal(jobs, order, timing)) {
              assertEquals(optimum, cost, 1e-9 * optimum);
              passed[0]++;
            }
          });
    }
    assertTrue(passed[0] > 100, passed[0] + " orders passed");
  }

  @Test
  void emptyGeneratingSetsDoNotProveOptimality() {
    Jobs jobs =
        Jobs.of(
            WindowsInstance.builder()
                .job("a", 0, 4, 1, 1, 4)
                .job("b", 0, 2, 1, 1, 4)
                .build()
                .jobs(),
            1);
    TautString timing = new TautString(jobs);
    assertEquals(2, timing.time(new int[] {0, 1}), 1e-12);
    assertFalse(TightRuns.proveOptimal(jobs, new int[] {0, 1}, timing));
    assertEquals(1, timing.time(new int[] {1, 0}), 1e-12);
    assertTrue(TightRuns.proveOptimal(jobs, new int[] {1, 0}, timing));
  }

  @Test
  void tabuReachesTheOptimumAndTheClassicSearchImproves() {
    WindowsInstance instance = nested(20);
    double optimum = new DirectContext<>(PROBLEM, instance).run("bnb").bestObjective();
    assertEquals(
        optimum,
        new DirectContext<>(PROBLEM, instance).iterations(1_000).run("tabu").bestObjective(),
        1e-6);
    double start =
        new DirectContext<>(PROBLEM, instance)
            .with(new Parameters(Map.of("moves", 0.0), Map.of()))
            .run("tabu-classic")
            .bestObjective();
    for (double shortestPath : new double[] {0, 1}) {
      Parameters settings =
          new Parameters(Map.of("shortestPath", shortestPath, "moves", 10.0), Map.of());
      assertTrue(
          new DirectContext<>(PROBLEM, instance).with(settings).run("tabu-classic").bestObjective()
              < 0.9 * start);
    }
  }

  private static WindowsInstance nested(int jobs) {
    return PROBLEM
        .generator()
        .generate(new Generator.Request("nested", jobs, OptionalInt.empty(), 2, Parameters.NONE));
  }
}
