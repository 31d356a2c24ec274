package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * Some jobs to place around others that stay fixed. The free machines never fall over time, so a
 * job that fits at its start fits throughout. A task restricts the problem; no proof rests on one.
 */
final class Task {
  final SizedJobs workload;

  /** The jobs to place, widest first. */
  final int[] jobs;

  /** From each of these times on, at least the matching {@link #stepFree} machines are free. */
  final long[] stepTime;

  final int[] stepFree;

  /** When the last fixed job ends. */
  final long fixedEnd;

  private final long[] fixedStarts;

  private Task(SizedJobs workload, long[] starts, IntPredicate fixed, long from) {
    this.workload = workload;
    fixedStarts = starts;
    jobs = workload.widestFirst(fixed.negate());
    TreeMap<Long, Integer> released = new TreeMap<>(Comparator.reverseOrder());
    released.put(from, 0);
    long end = 0;
    for (int job = 0; job < workload.count(); job++) {
      long jobEnd = fixed.test(job) ? starts[job] + workload.duration(job) : 0;
      end = Math.max(end, jobEnd);
      if (jobEnd > from) {
        released.merge(jobEnd, workload.size(job), Integer::sum);
        released.merge(Math.max(from, starts[job]), -workload.size(job), Integer::sum);
      }
    }
    fixedEnd = end;
    // Backwards through time, keeping the least that is free from each moment on.
    TreeMap<Integer, Long> firstTimeWith = new TreeMap<>();
    int free = workload.machines();
    int least = free;
    for (Map.Entry<Long, Integer> change : released.entrySet()) {
      least = Math.min(least, free);
      firstTimeWith.put(least, change.getKey());
      free -= change.getValue();
    }
    stepFree = firstTimeWith.keySet().stream().mapToInt(Integer::intValue).toArray();
    stepTime = firstTimeWith.values().stream().mapToLong(Long::longValue).toArray();
  }

  /** Nothing is fixed. */
  static Task open(SizedJobs workload) {
    return new Task(workload, new long[workload.count()], job -> false, 0);
  }

  /** The wide jobs, which never overlap, lie end to end by falling size. */
  static Task staircase(SizedJobs workload) {
    long[] starts = new long[workload.count()];
    long end = 0;
    for (int job : workload.widestFirst(workload::isWide)) {
      starts[job] = end;
      end += workload.duration(job);
    }
    return new Task(workload, starts, workload::isWide, 0);
  }

  /** The last {@code count} or so jobs to start in a schedule, the wide ones only if asked for. */
  static Task tail(SizedJobs workload, long[] starts, int count, boolean moveWide) {
    IntPredicate movable = job -> moveWide || !workload.isWide(job);
    long[] times = workload.jobs().filter(movable).mapToLong(job -> starts[job]).sorted().toArray();
    long from = count >= times.length ? 0 : times[times.length - count];
    return new Task(workload, starts, job -> starts[job] < from || !movable.test(job), from);
  }

  /** The jobs to place, in the given order. */
  int[] order(Comparator<Integer> comparator) {
    return Arrays.stream(jobs).boxed().sorted(comparator).mapToInt(Integer::intValue).toArray();
  }

  /** A new array of starts, in which those of the fixed jobs are set. */
  long[] newStarts() {
    return fixedStarts.clone();
  }
}
