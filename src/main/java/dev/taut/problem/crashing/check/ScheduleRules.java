package dev.taut.problem.crashing.check;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Decimals;
import dev.taut.check.Leeway;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Tolerance;
import dev.taut.document.Words;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Judges a schedule against the instance's decimals as they are written. */
final class ScheduleRules {
  /** {@link Decimals#difference} of differences is right to within so many last places. */
  private static final int LAST_PLACES = 4;

  /** The last digit of a long sum is noise, and would spoil a price such as 1242.07. */
  private static final MathContext SHOWN = new MathContext(15);

  private ScheduleRules() {}

  /** Returns the total resource. */
  static double cost(CrashingInstance instance, Schedule schedule) {
    List<Job> jobs = instance.jobs();
    List<Run> runs = ScheduleChecks.onceEach(jobs, Job::id, schedule);
    double deadline = instance.deadline();
    double[] scales = scales(instance, runs);
    Leeway leeway = new Leeway();
    ScheduleChecks.machinesNeverOverlap(
        runs, instance.machines().orElse(jobs.size()), scales, leeway);
    // A chain borrows at most three times per job, and buys nothing if it could be put off so long.
    double last = runs.stream().mapToDouble(Run::end).max().orElseThrow();
    boolean tight = deadline - last <= 3.0 * jobs.size() * Tolerance.time(deadline, deadline);
    boolean exactly = lastPlacesMatter(jobs, runs, last, tight);
    Map<String, Integer> index = ScheduleChecks.index(jobs, Job::id);
    double total = 0;
    double prices = 0;
    for (int at = 0; at < jobs.size(); at++) {
      Job job = jobs.get(at);
      Run run = runs.get(at);
      ScheduleChecks.holds(run, 1);
      double shortfall = shortOf(job.minDuration(), run, exactly);
      Rejection.unless(
          leeway.borrow(shortfall, run.end(), scales[at]),
          job.id(),
          "is shorter than its minDuration");
      // Time beyond the maximum earns nothing below, so it is not counted as borrowed.
      double cut = shortOf(job.maxDuration(), run, exactly);
      Rejection.unless(
          -cut <= Tolerance.time(run.end(), scales[at]),
          job.id(),
          "is longer than its maxDuration");
      Rejection.unless(
          leeway.atMost(run.end(), deadline, scales[at]), job.id(), "ends after the deadline");
      for (String id : job.after()) {
        int earlier = Objects.requireNonNull(index.get(id));
        if (!leeway.atMost(
            runs.get(earlier).end(), run.start(), Math.min(scales[at], scales[earlier]))) {
          Rejection.unless(false, job.id(), "starts before " + Words.quote(id) + " ends");
        }
      }
      double used =
          job.price()
              * (Activities.beyond(job, job.maxDuration()).doubleValue() + Math.max(0, cut));
      double blur =
          job.price() * LAST_PLACES * Math.ulp(Math.max(run.end(), job.baseDuration().orElse(0)));
      Rejection.unless(
          Math.abs(ScheduleChecks.resource(run) - used) <= Tolerance.amount(used) + blur,
          job.id(),
          "states the wrong resource");
      total += used;
      prices += shortfall < 0 && job.minDuration() < job.maxDuration() ? job.price() : 0;
    }
    // At worst, every job that can still be shortened must give the borrowed time back.
    leeway.settle(tight ? prices : 0, total);
    return new BigDecimal(total).round(SHOWN).doubleValue();
  }

  /** Returns each run's length, with the instance's least duration in place of a length near 0. */
  private static double[] scales(CrashingInstance instance, List<Run> runs) {
    List<Job> jobs = instance.jobs();
    double least =
        jobs.stream()
            .mapToDouble(job -> job.minDuration() > 0 ? job.minDuration() : job.maxDuration())
            .filter(duration -> duration > 0)
            .reduce(instance.deadline(), Math::min);
    return runs.stream()
        .mapToDouble(run -> Math.min(instance.deadline(), Math.max(least, run.length())))
        .toArray();
  }

  /** Returns whether errors in the last places of the lengths could show in the cost. */
  private static boolean lastPlacesMatter(
      List<Job> jobs, List<Run> runs, double last, boolean tight) {
    double prices = jobs.stream().mapToDouble(Job::price).sum();
    double stated = runs.stream().mapToDouble(run -> run.resource().orElse(0)).sum();
    double error = LAST_PLACES * Math.ulp(last) * (tight ? jobs.size() : 1);
    return prices * error > Tolerance.amount(stated) / 10;
  }

  /** Returns by how much the run falls short of a duration. */
  private static double shortOf(double duration, Run run, boolean exactly) {
    return exactly
        ? Decimals.of(duration)
            .subtract(Decimals.of(run.end()))
            .add(Decimals.of(run.start()))
            .doubleValue()
        : Decimals.difference(duration, Leeway.length(run));
  }
}
