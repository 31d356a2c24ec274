package dev.taut.problem.multiprocessor.exact;

import dev.taut.benchmark.InnerLoop;
import dev.taut.problem.multiprocessor.CheckedProgress;
import dev.taut.problem.multiprocessor.SmallInstances;
import dev.taut.problem.multiprocessor.check.PaperBounds;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.Reduction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The first 50,000 nodes of a hard tree of 20 jobs. */
@State(Scope.Thread)
public class MultiprocessorTreeBenchmark extends InnerLoop {
  private final SizedJobs workload =
      new Reduction(SmallInstances.generated("paper", 5, 20, 47)).core();
  private final long deadline = PaperBounds.atRoot(workload).best();

  @Benchmark
  public boolean nodes() {
    return new FitSearch(workload, 1 << 20, new CheckedProgress(workload, Long.MAX_VALUE))
            .fits(deadline, 50_000)
        == FitSearch.Answer.FITS;
  }
}
