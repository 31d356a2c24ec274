package dev.taut.problem.windows.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.document.json.JsonWriter;
import dev.taut.problem.Generator;
import dev.taut.problem.windows.BruteForce;
import dev.taut.problem.windows.SmallInstances;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.definition.WindowsProblem;
import dev.taut.problem.windows.feasibility.Feasibility;
import dev.taut.problem.windows.feasibility.FitBranching;
import dev.taut.problem.windows.search.Part;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.solver.Parameters;
import dev.taut.testing.DirectContext;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Each attack alone, from a poor first order, since together one could hide another's fault. */
class AttackTest {
  private static final int ROUNDS = Integer.getInteger("taut.soak", 300);

  @Test
  void eachAttackProvesTheOptimumOfEveryOrder() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      WindowsInstance instance = SmallInstances.draw(new SplittableRandom(seed), 5);
      double optimum = BruteForce.optimum(instance);
      for (int attack = 0; attack < 4 && Double.isFinite(optimum); attack++) {
        assertEquals(
            optimum,
            close(instance, attack),
            1e-7 * optimum,
            "seed " + seed + ", attack " + attack);
      }
    }
  }

  @Test
  void theSweepsAgreeWithTheTreeBeyondBruteForce() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      WindowsInstance instance = SmallInstances.draw(new SplittableRandom(seed), 13);
      if (Feasibility.of(Jobs.of(instance.jobs(), 1), FitBranching.BEFORE_OR_AFTER, () -> true)
          .order()
          .isPresent()) {
        double optimum = close(instance, 0);
        for (int attack = 1; attack < 4; attack++) {
          assertEquals(
              optimum,
              close(instance, attack),
              1e-7 * optimum,
              "seed " + seed + ", attack " + attack);
        }
      }
    }
  }

  @Test
  void aNarrowBeamAllowsForWhatItDrops() {
    int missed = 0;
    for (int seed = 0; seed < 20; seed++) {
      WindowsInstance instance = nested(20, seed);
      double optimum = close(instance, 3);
      Part part = started(instance);
      Sweep sweep =
          new Sweep(Outlook.of(part.jobs, part.relaxed(() -> true).prices()).orElseThrow(), 1);
      while (!sweep.isOver()) {
        sweep.advance(part.cutoff(), 0, 1, () -> true);
        assertTrue(Math.min(part.cutoff(), sweep.bound()) <= optimum * (1 + 1e-9), "seed " + seed);
      }
      sweep.order().ifPresent(part::consider);
      missed += part.cost() > optimum * (1 + 1e-6) ? 1 : 0;
    }
    assertTrue(missed > 0, "the beam always found the optimum, so its bound was not tested");
  }

  @Test
  void aHundredNestedJobsAreProved() {
    assertTrue(
        new DirectContext<>(new WindowsProblem(), nested(100, 1))
            .iterations(2_000)
            .run("bnb")
            .isProved());
  }

  @Test
  void everyPartGetsANarrowSweepBeforeAnyGetsMore() {
    WindowsInstance instance = nested(3_000, 1);
    WindowsProblem problem = new WindowsProblem();
    double first = new DirectContext<>(problem, instance).run("greedy").bestObjective();
    DirectContext<WindowsInstance> soon =
        new DirectContext<>(problem, instance).iterations(60).run("bnb");
    assertTrue(soon.bestObjective() < 0.88 * first, soon.bestObjective() + " from " + first);
  }

  private static WindowsInstance nested(int jobs, int seed) {
    return new WindowsProblem()
        .generator()
        .generate(
            new Generator.Request("nested", jobs, OptionalInt.empty(), seed, Parameters.NONE));
  }

  private static Part started(WindowsInstance instance) {
    Part part = new Part(Jobs.of(instance.jobs(), instance.exponent()));
    part.consider(
        Feasibility.of(part.jobs, FitBranching.BEFORE_OR_AFTER, () -> true).order().orElseThrow());
    part.relaxed(() -> true);
    return part;
  }

  /** Closes the instance by the tree, the forward sweep, the backward one, or both sweeps. */
  private static double close(WindowsInstance instance, int attack) {
    Part part = started(instance);
    List<Attack> sweeps = WideningSweeps.fromBothEnds(part);
    List<List<Attack>> choices =
        List.of(List.of(new PairTree(part)), sweeps.subList(0, 1), sweeps.subList(1, 2), sweeps);
    Attacks attacks = new Attacks(choices.get(attack));
    while (part.cost() > 0 && !part.isClosed()) {
      Attack next =
          attacks
              .take()
              .orElseThrow(
                  () ->
                      new AssertionError(
                          "attack "
                              + attack
                              + " left a gap on "
                              + JsonWriter.line(new WindowsProblem().document(instance))));
      // Short steps of a sweep make the two interleave even on so few jobs.
      if (next.step(
          1,
          attack == 3 ? Feasibility.limited(20 + (long) next.spent(), () -> true) : () -> true)) {
        attacks.giveBack(next);
      }
    }
    return part.cost();
  }
}
