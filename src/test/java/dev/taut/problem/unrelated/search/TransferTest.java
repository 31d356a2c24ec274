package dev.taut.problem.unrelated.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.unrelated.SmallInstances;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.Assignment;
import dev.taut.problem.unrelated.assignment.GreedySequences;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.PricedRow;
import dev.taut.problem.unrelated.assignment.Watch;
import dev.taut.problem.unrelated.definition.UnrelatedProblem;
import dev.taut.testing.DirectContext;
import java.util.List;
import org.junit.jupiter.api.Test;

class TransferTest {
  @Test
  void noTransferChangesTheObjectiveByLessThanPredicted() {
    for (int seed = 0; seed < 20; seed++) {
      PlaceCosts costs =
          new PlaceCosts(
              SmallInstances.generated(
                  "learning", seed % 2 == 0 ? "linear" : "convex", 4, 14, seed));
      Assignment current = new Assignment(costs, Watch.endless());
      current.solve(
          GreedySequences.counts(GreedySequences.sequences(costs)), Double.POSITIVE_INFINITY);
      List<Transfer> transfers =
          Transfer.promising(current, new PricedRow(costs, Watch.endless()), 4);
      assertEquals(12, transfers.size());
      for (Transfer transfer : transfers) {
        Assignment moved = new Assignment(costs, Watch.endless());
        moved.copy(current);
        moved.solve(transfer.appliedTo(current.counts()), Double.POSITIVE_INFINITY);
        assertEquals(costs.total(moved.sequences()), moved.cost(), 1e-8);
        assertTrue(moved.cost() - current.cost() >= transfer.leastChange() - 1e-8);
      }
    }
  }

  @Test
  void tabuAloneReachesTheProvedOptimum() {
    for (int seed = 0; seed < 6; seed++) {
      UnrelatedInstance instance =
          SmallInstances.generated("ageing", seed % 2 == 0 ? "linear" : "convex", 5, 30, seed);
      UnrelatedProblem problem = new UnrelatedProblem();
      double optimum = new DirectContext<>(problem, instance).run("bnb").bestObjective();
      double found =
          new DirectContext<>(problem, instance).iterations(100).run("tabu").bestObjective();
      assertEquals(optimum, found, 1e-6 * optimum, "seed " + seed);
    }
  }
}
