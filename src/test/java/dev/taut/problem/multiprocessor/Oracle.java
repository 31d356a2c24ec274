package dev.taut.problem.multiprocessor;

import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Brute force: every order of the jobs, in exact decimals, with none of the solvers' code. */
public final class Oracle {
  private Oracle() {}

  public static double optimum(MultiprocessorInstance instance) {
    List<Job> jobs = instance.jobs().stream().filter(job -> job.duration() > 0).toList();
    int[] sizes = jobs.stream().mapToInt(Job::size).toArray();
    BigDecimal[] durations =
        jobs.stream().map(job -> BigDecimal.valueOf(job.duration())).toArray(BigDecimal[]::new);
    BigDecimal[] ready = new BigDecimal[instance.machines()];
    Arrays.fill(ready, BigDecimal.ZERO);
    return best(sizes, durations, ready).doubleValue();
  }

  public static long optimum(SizedJobs workload) {
    return optimum(workload, new long[workload.machines()]);
  }

  /** The optimum when the machines become ready at these ascending times. */
  public static long optimum(SizedJobs workload, long[] ready) {
    return best(
            workload.jobs().map(workload::size).toArray(),
            workload
                .jobs()
                .mapToObj(job -> BigDecimal.valueOf(workload.duration(job)))
                .toArray(BigDecimal[]::new),
            Arrays.stream(ready).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new))
        .longValueExact();
  }

  private static BigDecimal best(int[] sizes, BigDecimal[] durations, BigDecimal[] ready) {
    BigDecimal serial = Arrays.stream(durations).reduce(ready[ready.length - 1], BigDecimal::add);
    return best(sizes, durations, (1 << sizes.length) - 1, ready, serial);
  }

  private static BigDecimal best(
      int[] sizes, BigDecimal[] durations, int left, BigDecimal[] ready, BigDecimal known) {
    BigDecimal makespan = ready[ready.length - 1];
    if (left == 0 || makespan.compareTo(known) >= 0) {
      return known.min(makespan);
    }
    BigDecimal best = known;
    for (int job = 0; job < sizes.length; job++) {
      if ((left >> job & 1) != 0) {
        BigDecimal[] after = ready.clone();
        Arrays.fill(after, 0, sizes[job], ready[sizes[job] - 1].add(durations[job]));
        Arrays.sort(after);
        best = best(sizes, durations, left ^ 1 << job, after, best);
      }
    }
    return best;
  }
}
