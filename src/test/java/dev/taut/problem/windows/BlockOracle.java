package dev.taut.problem.windows;

import dev.taut.problem.windows.WindowsInstance.Job;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The optimum of a dozen jobs, by a method that shares nothing with the solvers. An optimal
 * schedule falls into blocks between dates, and within a block time has one price, so the durations
 * depend on the block's set of jobs alone. It tries every set between every two dates.
 */
public final class BlockOracle {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final int count;
  private final double power;
  private final List<Job> jobs;
  private final double[] release;
  private final double[] due;
  private final double[] share;
  private final double[] duration;
  private final double[] dates;
  private final double rounding;

  private BlockOracle(WindowsInstance instance) {
    jobs = instance.jobs();
    count = jobs.size();
    power = 1 / instance.exponent();
    double origin = jobs.stream().mapToDouble(Job::release).min().orElseThrow();
    release = jobs.stream().mapToDouble(job -> since(origin, job.release())).toArray();
    due = jobs.stream().mapToDouble(job -> since(origin, job.due())).toArray();
    share = jobs.stream().mapToDouble(job -> Math.pow(job.workload(), 1 / (1 + power))).toArray();
    duration = new double[count];
    dates =
        DoubleStream.concat(Arrays.stream(release), Arrays.stream(due))
            .sorted()
            .distinct()
            .toArray();
    rounding = 1e-14 * dates[dates.length - 1];
  }

  /** Returns positive infinity where the jobs do not fit. */
  public static double optimum(WindowsInstance instance) {
    return new BlockOracle(instance).solve();
  }

  private static double since(double origin, double date) {
    return BigDecimal.valueOf(date).subtract(BigDecimal.valueOf(origin)).doubleValue();
  }

  private double solve() {
    double[][] least = new double[dates.length][1 << count];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, NONE));
    least[0][0] = 0;
    for (int end = 1; end < dates.length; end++) {
      for (int start = 0; start < end; start++) {
        appendBlocks(least[start], dates[start], dates[end], least[end]);
      }
    }
    return least[dates.length - 1][(1 << count) - 1];
  }

  private void appendBlocks(double[] before, double from, double to, double[] after) {
    int open = 0;
    int overdue = 0;
    for (int job = 0; job < count; job++) {
      open |= release[job] < to && due[job] > from ? 1 << job : 0;
      overdue |= due[job] <= to ? 1 << job : 0;
    }
    double[] costs = new double[before.length];
    Arrays.fill(costs, Double.NaN);
    for (int done = 0; done < before.length; done++) {
      int needed = overdue & ~done;
      if (before[done] == NONE || (needed & ~open) != 0) {
        continue;
      }
      int optional = open & ~done & ~needed;
      int chosen = optional;
      do {
        int block = needed | chosen;
        if (Double.isNaN(costs[block])) {
          costs[block] = cost(block, from, to);
        }
        after[done | block] = Math.min(after[done | block], before[done] + costs[block]);
        chosen = (chosen - 1) & optional;
      } while (chosen != optional);
    }
  }

  private double cost(int block, double from, double to) {
    double low = 1e-40;
    double high = 1e40;
    stretch(block, low);
    if (!fits(block, from, to)) {
      return NONE;
    }
    for (int step = 0; step < 62; step++) {
      double middle = Math.sqrt(low * high);
      if (stretch(block, middle) <= to - from) {
        low = middle;
      } else {
        high = middle;
      }
    }
    stretch(block, low);
    double cost = 0;
    for (int job = 0; job < count; job++) {
      if ((block >> job & 1) == 1) {
        boolean timeless = duration[job] <= 10 * rounding;
        cost += timeless ? NONE : jobs.get(job).workload() * Math.pow(duration[job], -power);
      }
    }
    return fits(block, from, to) ? cost : NONE;
  }

  /** Sets the block's durations for a level, and returns their sum. */
  private double stretch(int block, double level) {
    double sum = 0;
    for (int left = block; left != 0; left &= left - 1) {
      int job = Integer.numberOfTrailingZeros(left);
      double most = jobs.get(job).maxDuration().orElse(NONE);
      duration[job] = Math.min(most, Math.max(jobs.get(job).minDuration(), share[job] * level));
      sum += duration[job];
    }
    return sum;
  }

  private boolean fits(int block, double now, double to) {
    double work = 0;
    for (int left = block; left != 0; left &= left - 1) {
      int job = Integer.numberOfTrailingZeros(left);
      work += duration[job];
      if (Math.max(now, release[job]) + duration[job] > Math.min(to, due[job]) + rounding) {
        return false;
      }
    }
    for (int left = block; left != 0 && now + work <= to + rounding; left &= left - 1) {
      int job = Integer.numberOfTrailingZeros(left);
      if (fits(block & ~(1 << job), Math.max(now, release[job]) + duration[job], to)) {
        return true;
      }
    }
    return block == 0;
  }
}
