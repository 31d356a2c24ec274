package dev.taut.problem.unrelated.assignment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.problem.unrelated.BruteForce;
import dev.taut.problem.unrelated.SmallInstances;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.UnrelatedInstance.Objective;
import dev.taut.problem.unrelated.check.JobField;
import dev.taut.problem.unrelated.definition.UnrelatedProblem;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class PlaceCostsTest {
  @Test
  void theClosedFormsAreTheBestResource() {
    for (int seed = 0; seed < 100; seed++) {
      UnrelatedInstance instance = SmallInstances.draw(new SplittableRandom(seed));
      PlaceCosts costs = new PlaceCosts(instance);
      int count = costs.jobs();
      double[] row = new double[count];
      for (int machine = 0; machine < costs.machines(); machine++) {
        for (int position = 0; position < count; position++) {
          costs.fill(machine, count, position, row);
          for (int job = 0; job < count; job++) {
            double expected = BruteForce.cost(instance, machine + 1, count, position + 1, job + 1);
            assertEquals(expected, row[job], 1e-12 * expected, "seed " + seed);
            assertEquals(row[job], costs.cost(machine, count, position, job));
          }
        }
      }
    }
  }

  @Test
  void theCostsAddUpToTheDistancesBetweenTheStatedTimes() {
    for (int seed = 0; seed < 200; seed++) {
      UnrelatedInstance instance = SmallInstances.draw(new SplittableRandom(seed));
      PlaceCosts costs = new PlaceCosts(instance);
      int[][] sequences = GreedySequences.sequences(costs);
      Schedule schedule = Sequences.schedule(instance, costs, sequences);
      double expected = byDefinition(instance, schedule.runs());
      double checked = new UnrelatedProblem().checker().check(instance, Solution.of(schedule));
      double latest = schedule.runs().stream().mapToDouble(Run::end).max().orElseThrow();
      double rounding = 100 * Math.ulp(latest) + 1e-12 * expected;
      assertEquals(
          expected, checked, Math.min(rounding, Tolerance.amount(expected)), "seed " + seed);
      if (!SmallInstances.mayBlur(instance, costs.total(sequences))) {
        assertEquals(expected, costs.total(sequences), rounding, "seed " + seed);
      }
    }
  }

  private static double byDefinition(UnrelatedInstance instance, List<Run> runs) {
    ToDoubleFunction<Run> mark = instance.objective() == Objective.TADC ? Run::end : Run::start;
    double total = 0;
    for (Run run : runs) {
      Job job =
          instance.jobs().stream()
              .filter(each -> each.id().equals(run.job()))
              .findFirst()
              .orElseThrow();
      total += JobField.UNIT_COST.of(job, run.machines().get(0)) * run.resource().orElseThrow();
      for (Run other : runs) {
        if (other.machines().equals(run.machines())) {
          total += Math.abs(mark.applyAsDouble(run) - mark.applyAsDouble(other)) / 2;
        }
      }
    }
    return total;
  }
}
