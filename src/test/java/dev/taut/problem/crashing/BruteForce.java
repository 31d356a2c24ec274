package dev.taut.problem.crashing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The optimum by enumeration, sharing nothing with the solvers. Whole data have an optimum on whole
 * times, so it tries every start and duration of every job.
 */
public final class BruteForce {
  private final List<CrashingInstance.Job> jobs;
  private final double tick;
  private final int machines;
  private final int[] busy;
  private final Map<String, Integer> ends = new HashMap<>();
  private double best = Double.POSITIVE_INFINITY;

  private BruteForce(CrashingInstance instance, double tick) {
    this.tick = tick;
    machines = instance.machines().orElse(instance.jobCount());
    jobs = new ArrayList<>();
    Set<String> placed = new HashSet<>();
    while (jobs.size() < instance.jobCount()) {
      for (CrashingInstance.Job job : instance.jobs()) {
        if (placed.containsAll(job.after()) && placed.add(job.id())) {
          jobs.add(job);
        }
      }
    }
    double serial = jobs.stream().mapToDouble(CrashingInstance.Job::maxDuration).sum();
    busy = new int[(int) Math.round(Math.min(instance.deadline(), serial) / tick)];
  }

  /** Returns the optimum of one of the {@link SmallProjects}, or infinity. */
  public static double optimum(CrashingInstance instance) {
    return optimum(instance, Double.parseDouble(instance.name()));
  }

  /** Returns the optimum of an instance whose times are multiples of the tick, or infinity. */
  public static double optimum(CrashingInstance instance, double tick) {
    BruteForce search = new BruteForce(instance, tick);
    search.place(
        0, instance.jobs().stream().mapToDouble(job -> job.resourceAt(job.maxDuration())).sum());
    return search.best;
  }

  private void place(int index, double cost) {
    if (cost >= best || index == jobs.size()) {
      best = Math.min(best, cost);
      return;
    }
    CrashingInstance.Job job = jobs.get(index);
    int ready = job.after().stream().mapToInt(ends::get).max().orElse(0);
    long longest = Math.round(job.maxDuration() / tick);
    for (int length = (int) Math.min(longest, busy.length);
        length >= Math.round(job.minDuration() / tick);
        length--) {
      for (int start = ready;
          start + length <= busy.length && (length > 0 || start == ready);
          start++) {
        if (occupy(start, start + length, 1)) {
          ends.put(job.id(), start + length);
          place(index + 1, cost + (double) (longest - length) * tick * job.price());
        }
        occupy(start, start + length, -1);
      }
    }
  }

  private boolean occupy(int start, int end, int change) {
    boolean fits = true;
    for (int slot = start; slot < end; slot++) {
      busy[slot] += change;
      fits &= busy[slot] <= machines;
    }
    return fits;
  }
}
