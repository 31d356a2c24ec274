package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.problem.multiprocessor.workload.Progress;
import dev.taut.scheduling.Neighbourhood;
import dev.taut.scheduling.TabuList;
import dev.taut.scheduling.TabuSearch;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** The paper's Algorithm 1: swap two jobs that the critical path meets on one machine. */
final class CriticalSwaps implements Neighbourhood {
  /** Swaps a position with itself, so that time passes when every move is tabu. */
  private static final long STAY = 0;

  private final SizedJobs workload;
  private final Progress progress;
  private final AttributeMemory memory;
  private final int reach;
  private final int[] order;
  private final int[] positionOf;
  private final MachineSchedule current;
  private final MachineSchedule trial;
  private long iterationsLeft;

  /** Starts from a random order. {@code reach} is the paper's MS, {@code iterations} its λmax. */
  CriticalSwaps(
      SizedJobs workload,
      Progress progress,
      AttributeMemory memory,
      int reach,
      long iterations,
      SplittableRandom random) {
    this.workload = workload;
    this.progress = progress;
    this.memory = memory;
    this.reach = reach;
    iterationsLeft = iterations;
    order = workload.jobs().toArray();
    positionOf = order.clone();
    for (int position = 1; position < order.length; position++) {
      swap(position, random.nextInt(position + 1));
    }
    current = new MachineSchedule(workload);
    trial = new MachineSchedule(workload);
    current.build(order);
    memory.moveTo(current);
  }

  @Override
  public double cost() {
    return (double) current.makespan();
  }

  @Override
  public void scan(TabuSearch search) {
    if (iterationsLeft-- <= 0) {
      return;
    }
    search.consider(STAY, Double.MAX_VALUE, false);
    for (List<Integer> chain : criticalChains()) {
      for (int i = 0; i < chain.size(); i++) {
        for (int j = i + 1; j < chain.size() && j - i <= reach; j++) {
          if (progress.shouldStop()) {
            return;
          }
          weigh(positionOf[chain.get(i)], positionOf[chain.get(j)], search);
        }
      }
    }
  }

  @Override
  public void apply(long move, TabuList unused) {
    swap((int) (move >>> Integer.SIZE), (int) move);
    current.build(order);
    memory.moveTo(current);
  }

  @Override
  public void improved() {
    if (current.makespan() < progress.upper()) {
      progress.offer(ListRule.starts(workload, order));
    }
  }

  /**
   * For each machine, both ends of the critical arcs on it. The printed algorithm takes only the
   * earlier end, which leaves most small schedules with no neighbour at all.
   */
  private Collection<List<Integer>> criticalChains() {
    Map<Integer, List<Integer>> chains = new TreeMap<>();
    for (int job = current.lastToEnd(); job != MachineSchedule.NONE; ) {
      int slot = current.criticalSlot(job);
      List<Integer> chain =
          chains.computeIfAbsent(current.machine(job, slot), unused -> new ArrayList<>());
      if (chain.isEmpty() || chain.get(chain.size() - 1) != job) {
        chain.add(job);
      }
      job = current.predecessor(job, slot);
      if (job != MachineSchedule.NONE) {
        chain.add(job);
      }
    }
    return chains.values();
  }

  private void weigh(int first, int second, TabuSearch search) {
    swap(first, second);
    trial.build(order);
    swap(first, second);
    if ((double) trial.makespan() < search.threshold(false)) {
      search.consider(TabuList.pair(first, second), memory.value(trial, current.makespan()), false);
    }
  }

  private void swap(int first, int second) {
    int job = order[first];
    order[first] = order[second];
    order[second] = job;
    positionOf[order[first]] = first;
    positionOf[job] = second;
  }
}
