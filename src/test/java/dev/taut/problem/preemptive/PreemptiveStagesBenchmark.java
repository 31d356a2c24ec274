package dev.taut.problem.preemptive;

import dev.taut.api.Schedule;
import dev.taut.benchmark.InnerLoop;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import dev.taut.problem.preemptive.bound.GreedyCuts;
import dev.taut.problem.preemptive.dispatch.Stages;
import dev.taut.problem.preemptive.dispatch.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One pass of the paper's algorithms, and one step of the deadline search. */
@State(Scope.Benchmark)
public class PreemptiveStagesBenchmark extends InnerLoop {
  @Param({"10000", "100000"})
  public int jobs;

  private Workload workload;
  private int[] order;

  @Setup
  public void draw() {
    workload = new Workload(ExactnessTest.generated("staged", Mode.EXPIRING, jobs, 64, 1));
    order = workload.latestFirst();
  }

  @Benchmark
  public Schedule wraparound() {
    return Stages.offline(workload, () -> true);
  }

  @Benchmark
  public Schedule online() {
    return Stages.online(workload, () -> true);
  }

  @Benchmark
  public double[] greedyCuts() {
    return new GreedyCuts(workload, order, 1.1 * workload.lastRelease()).cuts();
  }
}
