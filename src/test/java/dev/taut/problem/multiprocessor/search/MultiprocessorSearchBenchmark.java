package dev.taut.problem.multiprocessor.search;

import dev.taut.benchmark.InnerLoop;
import dev.taut.problem.multiprocessor.CheckedProgress;
import dev.taut.problem.multiprocessor.SmallInstances;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.problem.multiprocessor.workload.Reduction;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The inner loop of each search, on 250 jobs and 30 machines. */
@State(Scope.Thread)
public class MultiprocessorSearchBenchmark extends InnerLoop {
  private final SplittableRandom random = new SplittableRandom(1);
  private final SizedJobs workload =
      new Reduction(SmallInstances.generated("paper", 30, 250, 1)).core();
  private final Task task = Task.staircase(workload);
  private final Weights weights = Weights.byArea(workload);
  private final Priorities priorities = new Priorities(workload, task.jobs);
  private final PriorityDispatcher dispatcher = new PriorityDispatcher(task);
  private final MachineSchedule named = new MachineSchedule(workload);
  private final int[] order = workload.jobs().toArray();
  private final long[] first = ListRule.widestFirst(workload);

  private final SizedJobs oneSize =
      new SizedJobs(
          30,
          IntStream.generate(() -> 1).limit(250).toArray(),
          random.longs(250, 1, 1000).toArray());
  private final LaneLoads lanes = new LaneLoads(oneSize, ListRule.widestFirst(oneSize));
  private final Resplit resplit = new Resplit(oneSize, random);
  private final LaneExcess overload = new LaneExcess(oneSize.totalDuration() / 30);
  private final long[] tabuUntil = new long[250];

  @Benchmark
  public double swapAndDispatch() {
    PriorityMove.SWAP.apply(
        priorities, random.nextInt(task.jobs.length), random.nextInt(task.jobs.length));
    return dispatcher.overrun(priorities, task.fixedEnd, weights, Double.MAX_VALUE);
  }

  @Benchmark
  public long beamOfWidth16() {
    CheckedProgress progress = new CheckedProgress(workload, Long.MAX_VALUE);
    progress.offer(first);
    Elite elite = new Elite(workload, progress);
    new Beam(task, weights, elite.makespan(), 16, random).run(elite);
    return elite.makespan();
  }

  @Benchmark
  public double resplitTwoLanes() {
    return resplit.plan(lanes, 0, random.nextInt(1, lanes.count()), overload, tabuUntil, 1);
  }

  @Benchmark
  public long classicListRule() {
    named.build(order);
    return named.makespan();
  }
}
