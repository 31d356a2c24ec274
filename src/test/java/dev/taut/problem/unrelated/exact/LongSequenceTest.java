package dev.taut.problem.unrelated.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.definition.UnrelatedProblem;
import dev.taut.testing.DirectContext;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** From some dozens of jobs on a machine, an auction goes before each assignment. */
class LongSequenceTest {
  private final UnrelatedProblem problem = new UnrelatedProblem();

  /**
   * One convex machine is where the paper's sorted matching holds, which gives a second opinion.
   */
  @Test
  void oneMachineIsCertifiedAtTheSortedMatching() {
    int jobs = 120;
    double[] durations = new SplittableRandom(1).doubles(jobs, 10, 100).sorted().toArray();
    UnrelatedInstance.Builder builder =
        UnrelatedInstance.builder(
            1, UnrelatedInstance.Objective.TADC, UnrelatedInstance.Resource.CONVEX);
    double[] weights =
        IntStream.range(0, jobs).mapToDouble(at -> at * (jobs - at)).sorted().toArray();
    double expected = 0.001;
    for (int job = 0; job < jobs; job++) {
      builder.job(
          UnrelatedInstance.Job.of("j" + job)
              .withDuration(durations[job])
              .withUnitCost(1)
              .withMinResource(0.001));
      expected += 2 * Math.sqrt(durations[job] * weights[jobs - 1 - job]);
    }
    DirectContext<UnrelatedInstance> context =
        new DirectContext<>(problem, builder.build()).run(problem.bound());
    assertEquals(expected, context.bestObjective(), 1e-6 * expected);
    assertEquals(expected, context.certificate().orElseThrow().bound(), 1e-6 * expected);
  }
}
