package dev.taut.problem.multiprocessor.workload;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Tolerance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import dev.taut.problem.multiprocessor.check.DurationTicks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Names machines for jobs that come in order of start: each takes the lowest that are free. */
final class Naming {
  private record Holding(long end, int[] machines) {}

  private final List<Job> jobs;
  private final DurationTicks clock;
  private final @Nullable Run[] runs;
  private final BitSet busy = new BitSet();
  private final int machineCount;
  private final PriorityQueue<Holding> running =
      new PriorityQueue<>(Comparator.comparingLong(Holding::end));
  private int lowestFree = 1;

  Naming(MultiprocessorInstance instance, DurationTicks clock) {
    jobs = instance.jobs();
    this.clock = clock;
    runs = new Run[jobs.size()];
    machineCount = instance.machines();
  }

  void place(int index, long startTick, long endTick) {
    while (!running.isEmpty() && running.element().end <= startTick) {
      release(running.remove().machines);
    }
    Job job = jobs.get(index);
    int[] machines = takeLowest(job.size());
    runs[index] = Run.of(job.id(), machines, clock.time(startTick), clock.time(endTick));
    running.add(new Holding(endTick, machines));
  }

  /** The runs in the jobs' order. Those that were never placed have length 0, and stand at 0. */
  Schedule schedule() {
    List<Run> all = new ArrayList<>(runs.length);
    for (int index = 0; index < runs.length; index++) {
      Job job = jobs.get(index);
      Run run = runs[index];
      all.add(
          run != null
              ? run
              : Run.of(job.id(), IntStream.rangeClosed(1, job.size()).toArray(), 0, 0));
    }
    return Schedule.of(clock.isExact() ? all : retimed(all));
  }

  private int[] takeLowest(int count) {
    int[] machines = new int[count];
    int from = lowestFree;
    for (int slot = 0; slot < count; slot++) {
      machines[slot] = busy.nextClearBit(lowestFree);
      lowestFree = machines[slot] + 1;
    }
    busy.set(from, lowestFree);
    return machines;
  }

  private void release(int[] machines) {
    lowestFree = Math.min(lowestFree, machines[0]);
    for (int first = 0, last = 0; first < machines.length; first = ++last) {
      while (last + 1 < machines.length && machines[last + 1] == machines[last] + 1) {
        last++;
      }
      busy.clear(machines[first], machines[last] + 1);
    }
  }

  /**
   * With rounded ticks, the times come from the true durations instead. A job too short for a
   * double to show late in the schedule goes first on its machines.
   */
  private List<Run> retimed(List<Run> rounded) {
    double late = 2 * rounded.stream().mapToDouble(Run::end).max().orElseThrow();
    double[] keys = new double[jobs.size()];
    for (int index = 0; index < keys.length; index++) {
      double duration = jobs.get(index).duration();
      boolean shows = Tolerance.time(late, duration) >= 2 * Math.ulp(late);
      keys[index] = shows ? rounded.get(index).start() : -1 / duration;
    }
    List<Run> retimed = new ArrayList<>(rounded);
    double[] freeAt = new double[machineCount + 1];
    for (int index : ScheduleChecks.rising(keys)) {
      Job job = jobs.get(index);
      int[] machines = rounded.get(index).machines().stream().mapToInt(each -> each).toArray();
      double start = Arrays.stream(machines).mapToDouble(each -> freeAt[each]).max().orElse(0);
      double end = start + job.duration();
      Arrays.stream(machines).forEach(each -> freeAt[each] = end);
      retimed.set(index, Run.of(job.id(), machines, start, end));
    }
    return retimed;
  }
}
