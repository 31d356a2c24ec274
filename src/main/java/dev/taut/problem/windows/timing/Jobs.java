package dev.taut.problem.windows.timing;

import dev.taut.check.Decimals;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.check.Dates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Jobs as arrays, with time counted from their first release. Nobody writes to the arrays.
 *
 * <p>Where time has the price λ, a job's cheapest duration is its <em>share</em> times a
 * <em>level</em> that is the same for all jobs, clamped to its limits. With α = 1 / exponent, the
 * share is workload^(1/(1+α)) and the level is (α/λ)^(1/(1+α)).
 */
public final class Jobs {
  public final List<Job> source;
  public final int count;
  public final double power;
  public final double[] release;
  public final double[] due;
  public final double[] shortest;
  public final double[] longest;
  public final double[] workload;
  public final double[] share;
  public final double horizon;

  /** The most that rounding adds to a sum of durations. Times this close count as equal. */
  public final double noise;

  private Jobs(List<Job> source, double power, double[] release, double[] due) {
    this.source = source;
    this.power = power;
    this.release = release;
    this.due = due;
    count = source.size();
    shortest = new double[count];
    longest = new double[count];
    workload = new double[count];
    share = new double[count];
    double end = 0;
    for (int job = 0; job < count; job++) {
      Job given = source.get(job);
      double window = due[job] - release[job];
      shortest[job] = given.minDuration();
      workload[job] = given.workload();
      // More time is worth nothing to a job with no workload, so its duration is fixed.
      boolean idle = workload[job] == 0;
      longest[job] =
          Math.max(shortest[job], idle ? 0 : Math.min(window, given.maxDuration().orElse(window)));
      share[job] = idle ? 1 : Math.pow(workload[job], 1 / (1 + power));
      end = Math.max(end, due[job]);
    }
    horizon = end;
    noise = noiseAt(horizon);
  }

  /** Returns the jobs in the order given. */
  public static Jobs of(List<Job> jobs, double exponent) {
    double origin = jobs.stream().mapToDouble(Job::release).min().orElse(0);
    double[] release =
        jobs.stream().mapToDouble(job -> Dates.between(origin, job.release())).toArray();
    double[] due = jobs.stream().mapToDouble(job -> Dates.between(origin, job.due())).toArray();
    // A far due date that stands for "none" would cost precision. No job need end after this.
    double end = Arrays.stream(release).max().orElse(0);
    for (Job job : jobs) {
      end +=
          2
              * Math.max(
                  job.minDuration(),
                  Math.min(job.due() - job.release(), job.maxDuration().orElse(job.due())));
    }
    for (int job = 0; job < due.length; job++) {
      due[job] = Math.min(due[job], end);
    }
    return new Jobs(List.copyOf(jobs), 1 / exponent, release, due);
  }

  /**
   * Splits the horizon wherever no window crosses, since the parts do not affect each other. They
   * come in order of time, and the jobs of each by due date.
   */
  public static List<Jobs> parts(WindowsInstance instance) {
    List<Job> byRelease = new ArrayList<>(instance.jobs());
    byRelease.sort(Comparator.comparingDouble(Job::release));
    List<Jobs> parts = new ArrayList<>();
    int first = 0;
    double end = 0;
    for (int next = 1; next <= byRelease.size(); next++) {
      end = Math.max(end, byRelease.get(next - 1).due());
      if (next == byRelease.size() || byRelease.get(next).release() >= end) {
        List<Job> part = new ArrayList<>(byRelease.subList(first, next));
        part.sort(Comparator.comparingDouble(Job::due));
        parts.add(of(part, instance.exponent()));
        first = next;
      }
    }
    return parts;
  }

  /** Returns the most that rounding adds to a sum of durations that ends at this time. */
  double noiseAt(double time) {
    return (8 + 2 * Math.min(count, 2_000)) * Math.ulp(time);
  }

  /** Returns the same jobs with time running backwards. */
  public Jobs mirrored() {
    double[] starts = new double[count];
    double[] ends = new double[count];
    for (int job = 0; job < count; job++) {
      starts[job] = horizon - due[job];
      ends[job] = horizon - release[job];
    }
    return new Jobs(source, power, starts, ends);
  }

  /** Returns the job's cheapest duration at a level, which may be infinite. */
  public double duration(int job, double level) {
    double free = share[job] * level;
    return free < shortest[job] ? shortest[job] : free > longest[job] ? longest[job] : free;
  }

  /** Returns the numbers from 0 below the count, by a rising key. Ties keep their order. */
  public int[] sortedBy(IntToDoubleFunction key) {
    double[] keys = IntStream.range(0, count).mapToDouble(key).toArray();
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> keys[index]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns whether the windows leave room for one job before another. */
  public boolean canPrecede(int first, int second) {
    return release[first] + leastRoom(first) + leastRoom(second) <= due[second] + noise;
  }

  /** Returns the time that the job needs. With no minimum, that is still more than rounding. */
  public double leastRoom(int job) {
    return shortest[job] > 0 ? shortest[job] : 3 * noise;
  }

  /** Returns whether the data have digits enough to leave a gap shorter than this. */
  public boolean mayLeaveGapBelow(double length) {
    return source.stream()
        .flatMap(job -> Stream.of(job.release(), job.due(), job.minDuration()))
        .anyMatch(time -> Decimals.of(time).ulp().doubleValue() < length);
  }

  /** Returns the resource that the job uses in this time. */
  public double cost(int job, double duration) {
    return workload[job] == 0 ? 0 : workload[job] * decay(duration);
  }

  /** Returns value^(−α). */
  public double decay(double value) {
    return power == 1 ? 1 / value : power == 0.5 ? 1 / Math.sqrt(value) : Math.pow(value, -power);
  }

  /** Returns the price of time at a level. */
  public double price(double level) {
    return power * decay(level) / level;
  }
}
