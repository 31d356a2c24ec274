package dev.taut.problem.unrelated.exact;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.check.Tolerance;
import dev.taut.problem.unrelated.CountOracle;
import dev.taut.problem.unrelated.SmallInstances;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.GreedySequences;
import dev.taut.problem.unrelated.assignment.Workbench;
import dev.taut.problem.unrelated.check.CountRanges;
import dev.taut.problem.unrelated.definition.UnrelatedProblem;
import dev.taut.testing.DirectContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tree by itself, from poor prices and a poor schedule, so that every rule has work to do. */
class BranchAndBoundTest {
  private final UnrelatedProblem problem = new UnrelatedProblem();

  @ParameterizedTest
  @CsvSource({"1000000, 1000000", "0, 1000000", "300, 0"})
  void theTreeAgreesWithTheOracleAtEveryStep(int mostEntries, long bytes) {
    for (int seed = 0; seed < Integer.getInteger("taut.soak", 40); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      UnrelatedInstance instance =
          SmallInstances.draw(random, 2 + random.nextInt(3), 6 + random.nextInt(9));
      double optimum = CountOracle.optimum(instance);
      String label = "seed " + seed;
      DirectContext<UnrelatedInstance> context = new DirectContext<>(problem, instance);
      Workbench.use(
          instance,
          context,
          bench -> {
            Frontier frontier = new Frontier(poorRoot(bench), bytes);
            Brancher brancher = new Brancher(bench, frontier, mostEntries);
            for (Branch branch = frontier.take(); branch != null; branch = frontier.take()) {
              brancher.expand(branch);
              assertTrue(frontier.bound() <= optimum * (1 + 1e-12), label);
            }
            bench.claim(frontier.bound());
          });
      assertTrue(Tolerance.same(context.bestBound(), optimum), label);
      assertTrue(context.isProved() || SmallInstances.mayBlur(instance, optimum), label);
    }
  }

  @Test
  void threeMachinesAndThirtyJobsAreProved() {
    for (int seed = 0; seed < Integer.getInteger("taut.soak", 48) / 4; seed++) {
      UnrelatedInstance instance = SmallInstances.draw(new SplittableRandom(seed), 3, 30);
      DirectContext<UnrelatedInstance> tree = new DirectContext<>(problem, instance).run("bnb");
      DirectContext<UnrelatedInstance> all =
          new DirectContext<>(problem, instance).run("enumerate");
      assertTrue(Tolerance.same(tree.bestBound(), all.bestBound()), "seed " + seed);
      assertTrue(
          (tree.isProved() && all.isProved()) || SmallInstances.mayBlur(instance, all.bestBound()),
          "seed " + seed);
    }
  }

  private static Branch poorRoot(Workbench bench) {
    int[][] greedy = GreedySequences.sequences(bench.costs());
    bench.offer(greedy);
    Branch.Start start =
        new Branch.Start(new double[bench.costs().jobs()], GreedySequences.counts(greedy), null);
    return new Branch(CountRanges.all(bench.costs()), start, 0);
  }
}
