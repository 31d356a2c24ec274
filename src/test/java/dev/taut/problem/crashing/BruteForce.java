package dev.taut.problem.crashing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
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
  private final int[][] before;
  private final int[] shortest;
  private final int[] tails;
  private final int[] ends;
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
    List<String> ids = jobs.stream().map(CrashingInstance.Job::id).toList();
    before =
        jobs.stream()
            .map(job -> job.after().stream().mapToInt(ids::indexOf).toArray())
            .toArray(int[][]::new);
    shortest = jobs.stream().mapToInt(job -> (int) Math.round(job.minDuration() / tick)).toArray();
    ends = new int[jobs.size()];
    tails = new int[jobs.size()];
    for (int job = jobs.size() - 1; job >= 0; job--) {
      for (int earlier : before[job]) {
        tails[earlier] = Math.max(tails[earlier], shortest[job] + tails[job]);
      }
    }
  }

  /** Returns the optimum of one of the {@link SmallProjects}, or infinity. */
  public static double optimum(CrashingInstance instance) {
    return optimum(instance, Double.parseDouble(instance.name()));
  }

  /** Returns the optimum of an instance whose times are multiples of the tick, or infinity. */
  public static double optimum(CrashingInstance instance, double tick) {
    BruteForce search = new BruteForce(instance, tick);
    int spare = search.machines * search.busy.length - Arrays.stream(search.shortest).sum();
    search.place(
        0,
        spare,
        instance.jobs().stream().mapToDouble(job -> job.resourceAt(job.maxDuration())).sum());
    return search.best;
  }

  /** Takes the machine time that is left over once every job has its shortest duration. */
  private void place(int index, int spare, double cost) {
    if (cost >= best || index == jobs.size()) {
      best = Math.min(best, cost);
      return;
    }
    CrashingInstance.Job job = jobs.get(index);
    int ready = 0;
    for (int earlier : before[index]) {
      ready = Math.max(ready, ends[earlier]);
    }
    long longest = Math.round(job.maxDuration() / tick);
    for (int length = (int) Math.min(longest, shortest[index] + spare);
        length >= shortest[index];
        length--) {
      double total = cost + (double) (longest - length) * tick * job.price();
      for (int start = ready;
          total < best
              && start + length + tails[index] <= busy.length
              && (length > 0 || start == ready);
          start++) {
        if (occupy(start, start + length, 1)) {
          ends[index] = start + length;
          place(index + 1, spare - (length - shortest[index]), total);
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
