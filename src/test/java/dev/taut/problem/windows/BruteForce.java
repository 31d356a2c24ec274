package dev.taut.problem.windows;

import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.ShortestPathTiming;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/** The optimum by trying every order, each timed by the paper's shortest path. */
public final class BruteForce {
  private BruteForce() {}

  /** Returns positive infinity where no order fits. */
  public static double optimum(WindowsInstance instance) {
    Jobs jobs = Jobs.of(instance.jobs(), instance.exponent());
    double[] best = {Double.POSITIVE_INFINITY};
    forEachOrderThatFits(
        instance,
        order -> best[0] = Math.min(best[0], ShortestPathTiming.cost(jobs, order, () -> true)));
    return best[0];
  }

  /** Decides what fits in exact decimals, in which a job with no minimum takes a tiny time. */
  public static void forEachOrderThatFits(WindowsInstance instance, Consumer<int[]> visitor) {
    extend(instance.jobs(), new int[instance.jobCount()], 0, 0, BigDecimal.ZERO, visitor);
  }

  private static void extend(
      List<Job> jobs, int[] order, int length, int used, BigDecimal now, Consumer<int[]> visitor) {
    if (length == order.length) {
      visitor.accept(order.clone());
      return;
    }
    for (int next = 0; next < order.length; next++) {
      if ((used >> next & 1) == 0 && BigDecimal.valueOf(jobs.get(next).due()).compareTo(now) <= 0) {
        return;
      }
    }
    for (int next = 0; next < order.length; next++) {
      Job job = jobs.get(next);
      if ((used >> next & 1) == 0) {
        BigDecimal end =
            now.max(BigDecimal.valueOf(job.release()))
                .add(BigDecimal.valueOf(Math.max(1e-12, job.minDuration())));
        if (end.compareTo(BigDecimal.valueOf(job.due())) <= 0) {
          order[length] = next;
          extend(jobs, order, length + 1, used | 1 << next, end, visitor);
        }
      }
    }
  }
}
