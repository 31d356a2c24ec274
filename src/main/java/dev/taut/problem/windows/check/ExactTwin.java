package dev.taut.problem.windows.check;

import dev.taut.api.Run;
import dev.taut.check.Rejection;
import dev.taut.check.Tolerance;
import dev.taut.document.Numbers;
import dev.taut.problem.windows.WindowsInstance.Job;
import java.util.List;

/**
 * Shows that the leeway in a schedule's times has bought nothing, by building a twin: the same
 * order with no leeway, at no more cost. Each of the twin's times is kept as a shift from the
 * schedule's own, which is small where it matters, and so keeps the digits that a late date loses.
 */
final class ExactTwin {
  private final List<Job> jobs;
  private final List<Run> runs;
  private final double power;

  /** By position: how much longer the run is than its job's minimum. */
  private final double[] spare;

  /** By position: the latest shift of the end that leaves all later jobs their minimums. */
  private final double[] latest;

  /** Takes jobs and their runs in order of time. */
  ExactTwin(List<Job> jobs, List<Run> runs, double power) {
    this.jobs = jobs;
    this.runs = runs;
    this.power = power;
    spare = new double[runs.size()];
    latest = new double[runs.size()];
    double nextStart = Double.POSITIVE_INFINITY;
    for (int at = runs.size() - 1; at >= 0; at--) {
      Run run = runs.get(at);
      double least = jobs.get(at).minDuration();
      // In this order the subtractions lose no digit of a run that is near its minimum.
      spare[at] =
          run.end()
              - Math.max(least, run.start())
              - Math.min(least, run.start())
              - Dates.residue(least);
      latest[at] = Math.min(nextStart, shift(run.end(), jobs.get(at).due()));
      nextStart = latest[at] + spare[at] + idleBefore(at);
    }
  }

  /** Rejects the schedule, whose runs have these lengths, unless a twin matches its objective. */
  void costsNoMoreThan(double objective, double[] lengths) {
    double allowed = objective + Tolerance.amount(objective);
    if (!(cost(lengths) <= allowed)) {
      double cost = cost(levelled());
      Rejection.unless(
          cost <= allowed,
          () ->
              "its times are off by enough to matter: with exact times it uses "
                  + Numbers.exact(cost)
                  + ", not "
                  + Numbers.exact(objective));
    }
  }

  /** Starts each job as early as it may, and gives it as much of what it wants as there is. */
  private double cost(double[] wanted) {
    double total = 0;
    double end = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < wanted.length; at++) {
      Job job = jobs.get(at);
      Run run = runs.get(at);
      double start = Math.max(shift(run.start(), job.release()), end - idleBefore(at));
      double overrun = start - spare[at] - latest[at];
      Rejection.unless(
          overrun <= 0 || overrun <= allowedOverrun(run),
          job.id(),
          "and those after it do not fit in this order, even at their minimum durations");
      double room = run.length() + (latest[at] - start);
      double duration = withinLimits(job, Math.min(wanted[at], room));
      end = Math.min(latest[at], start + Math.max(-spare[at], duration - run.length()));
      total += WindowsChecker.resource(job, duration, power);
    }
    return total;
  }

  /**
   * Data that were worked out in doubles may miss by their last places, but no later date helps.
   */
  private double allowedOverrun(Run run) {
    double span = runs.get(runs.size() - 1).end() - runs.get(0).start();
    return Math.min(Tolerance.lastPlaces(span), Tolerance.time(run.end(), run.length()));
  }

  /**
   * Returns the cheapest durations between each two dates that the schedule touches. They serve
   * where rounding gains in one place and loses in another, and need not be right to be safe.
   */
  private double[] levelled() {
    double[] durations = new double[runs.size()];
    int first = 0;
    double from = 0;
    for (int at = 0; at < durations.length; at++) {
      double due = jobs.get(at).due();
      boolean last = at + 1 == durations.length;
      boolean released =
          !last && touches(at + 1, runs.get(at + 1).start(), jobs.get(at + 1).release());
      if (last || released || touches(at, runs.get(at).end(), due)) {
        double to = released ? jobs.get(at + 1).release() : due;
        double room = Dates.between(Math.max(from, jobs.get(first).release()), Math.min(to, due));
        // A long job must not take the last place of its room from a short one.
        share(room - 2 * Math.ulp(room), first, at + 1, durations);
        first = at + 1;
        from = to;
      }
    }
    return durations;
  }

  /** Finds the level that fills the room, bit by bit: positive doubles sort as their bits do. */
  private void share(double room, int first, int end, double[] durations) {
    double[] shares =
        jobs.subList(first, end).stream()
            .mapToDouble(job -> Math.pow(job.workload(), 1 / (1 + power)))
            .toArray();
    long level = 0;
    for (long bit = 1L << 62; bit > 0; bit >>= 1) {
      double sum = 0;
      for (int at = first; at < end; at++) {
        durations[at] =
            withinLimits(jobs.get(at), shares[at - first] * Double.longBitsToDouble(level | bit));
        sum += durations[at];
      }
      level |= sum <= room && Double.isFinite(Double.longBitsToDouble(level | bit)) ? bit : 0;
    }
  }

  private boolean touches(int at, double time, double date) {
    return Math.abs(time - date) <= Tolerance.time(date, runs.get(at).length());
  }

  private double idleBefore(int at) {
    return at == 0 ? 0 : runs.get(at).start() - runs.get(at - 1).end();
  }

  private static double shift(double time, double date) {
    return date - time + Dates.residue(date);
  }

  private static double withinLimits(Job job, double duration) {
    return Math.max(job.minDuration(), Math.min(duration, job.maxDuration().orElse(duration)));
  }
}
