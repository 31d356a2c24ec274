package dev.taut.compare.statistics;

import dev.taut.compare.folder.Contender;
import dev.taut.compare.folder.FinishedRun;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** One measure over all of a contender's runs. A run that never got there has positive infinity. */
public final class Distribution {
  /** Below this, times differ by noise alone, and their ratios would swamp a profile. */
  public static final double SHORTEST_TIME = 0.01;

  private final double[] sorted;

  private Distribution(
      Stream<InstanceRuns> instances,
      Contender contender,
      ToDoubleBiFunction<InstanceRuns, FinishedRun> measure) {
    sorted =
        instances
            .flatMapToDouble(
                instance ->
                    instance.runsOf(contender).stream()
                        .mapToDouble(run -> measure.applyAsDouble(instance, run)))
            .sorted()
            .toArray();
  }

  /** Returns the seconds to a proof of optimality or infeasibility. */
  public static Distribution timeToProof(Scoreboard comparison, Contender contender) {
    return new Distribution(comparison.instances().stream(), contender, InstanceRuns::timeToProof);
  }

  /**
   * Returns Dolan and Moré's performance profile: the time to a proof, divided by the shortest of
   * any contender on the same instance and seed.
   */
  public static Distribution performance(Scoreboard comparison, Contender contender) {
    return new Distribution(
        comparison.instances().stream(), contender, InstanceRuns::performanceRatio);
  }

  /** Returns the distance from the best known objective, leaving out infeasible instances. */
  public static Distribution distance(Scoreboard comparison, Contender contender) {
    return new Distribution(
        comparison.instances().stream().filter(instance -> !instance.isInfeasible()),
        contender,
        (instance, run) ->
            run.figures().objective().isPresent()
                ? instance.distance(run)
                : Double.POSITIVE_INFINITY);
  }

  /** Returns the distinct finite values, in rising order. */
  public double[] values() {
    return Arrays.stream(sorted).filter(Double::isFinite).distinct().toArray();
  }

  /** Returns the share of all runs whose value is at most the limit. */
  public double shareWithin(double limit) {
    long within = Arrays.stream(sorted).takeWhile(value -> value <= limit).count();
    return (double) within / Math.max(1, sorted.length);
  }
}
