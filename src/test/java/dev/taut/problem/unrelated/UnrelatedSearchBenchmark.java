package dev.taut.problem.unrelated;

import dev.taut.benchmark.InnerLoop;
import dev.taut.problem.unrelated.assignment.Assignment;
import dev.taut.problem.unrelated.assignment.GreedySequences;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.PricedRow;
import dev.taut.problem.unrelated.assignment.Watch;
import dev.taut.problem.unrelated.bound.Ascent;
import dev.taut.problem.unrelated.bound.PlaceList;
import dev.taut.problem.unrelated.bound.PriceBound;
import dev.taut.problem.unrelated.bound.PriceLevel;
import dev.taut.problem.unrelated.check.CountRanges;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The inner loops on 20 machines and 300 jobs. */
@State(Scope.Thread)
public class UnrelatedSearchBenchmark extends InnerLoop {
  private final Watch watch = Watch.endless();
  private final PlaceCosts costs =
      new PlaceCosts(SmallInstances.generated("learning", "linear", 20, 300, 1));
  private final int[] counts = GreedySequences.counts(GreedySequences.sequences(costs));
  private final Assignment current = new Assignment(costs, watch);
  private final Assignment trial = new Assignment(costs, watch);
  private final Ascent ascent = new Ascent(costs, watch);
  private final PlaceList list = new PlaceList();
  private final double[] prices;
  private final double temperature;

  /** Solves for the greedy counts, and lists the jobs and counts near them. */
  public UnrelatedSearchBenchmark() {
    current.solve(counts, Double.POSITIVE_INFINITY);
    prices = PriceLevel.suiting(costs, counts, current.prices(), watch);
    temperature = 0.01 * current.cost() / costs.jobs();
    PricedRow row = new PricedRow(costs, watch);
    for (int machine = 0; machine < counts.length; machine++) {
      for (int count = counts[machine] - 1; count <= counts[machine] + 1; count++) {
        list.add(row, machine, count, prices, 20 * temperature, costs.jobs());
      }
    }
  }

  /** One move of tabu, or one way of enumerate. */
  @Benchmark
  public double repairAfterATransfer() {
    int[] moved = counts.clone();
    moved[0]--;
    moved[1]++;
    trial.copy(current);
    trial.solve(moved, Double.POSITIVE_INFINITY);
    return trial.cost();
  }

  /** One round of a branch of bnb. */
  @Benchmark
  public double climbTwentySteps() {
    return ascent.climb(list, prices.clone(), temperature, Double.POSITIVE_INFINITY, 20);
  }

  /** What verify does. */
  @Benchmark
  public double evaluatePricesInFull() {
    return PriceBound.of(costs, CountRanges.all(costs), prices, watch).value();
  }
}
