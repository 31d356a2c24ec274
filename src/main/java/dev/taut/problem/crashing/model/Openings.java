package dev.taut.problem.crashing.model;

import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Forest;
import dev.taut.problem.crashing.plan.Ranking;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The moments at which one more machine can come into use. In a forest no more jobs can run than
 * there are roots, plus one for each further child of every job that has ended. So with k machines
 * in use, all durations and the k earliest openings add up to at most k deadlines.
 */
final class Openings {
  private Openings() {}

  /** Returns for each opening the job at whose end it comes, or {@link Forest#ROOT} for time 0. */
  static int[] of(Activities project) {
    Forest forest = new Forest(project);
    IntStream roots =
        IntStream.range(0, project.jobs())
            .map(forest::parent)
            .filter(parent -> parent == Forest.ROOT)
            .limit(project.machines());
    IntStream forks =
        IntStream.range(0, project.jobs())
            .flatMap(
                job ->
                    Arrays.stream(forest.children(job))
                        .skip(1)
                        .limit(project.machines())
                        .map(child -> job));
    return IntStream.concat(roots, forks).toArray();
  }

  /** Returns the openings with the earliest times, as many as there are machines. */
  static int[] earliest(double[] times, int machines) {
    return Arrays.stream(Ranking.sort(IntStream.range(0, times.length).toArray(), times))
        .limit(machines)
        .toArray();
  }
}
