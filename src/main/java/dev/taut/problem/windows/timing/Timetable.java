package dev.taut.problem.windows.timing;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Gap;
import dev.taut.check.Rejection;
import dev.taut.check.Tolerance;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.check.Dates;
import dev.taut.problem.windows.check.WindowsChecker;
import dev.taut.solver.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The ways between the orders of an instance's parts and a schedule in the user's dates. */
public final class Timetable {
  /** The warning for when {@link #offer} fails. */
  public static final String TOO_COARSE =
      "the dates have too few digits left for the shortest jobs; count time from a later origin,"
          + " round the data, or raise those jobs' minDuration";

  /** An end moves by at most this share of its job's length to land on a date. */
  private static final double SNAP = 1e-9;

  private Timetable() {}

  /** Returns the cheapest schedule in these orders, unless one does not fit or doubles fail it. */
  public static Optional<Schedule> of(List<Jobs> parts, List<int[]> orders) {
    List<Job> jobs = new ArrayList<>();
    List<Run> runs = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      if (!addRuns(parts.get(part), orders.get(part), runs)) {
        return Optional.empty();
      }
      Arrays.stream(orders.get(part)).mapToObj(parts.get(part).source::get).forEach(jobs::add);
    }
    try {
      WindowsChecker.checkInOrder(jobs, runs, parts.isEmpty() ? 1 : parts.get(0).power);
      return Optional.of(Schedule.of(runs));
    } catch (Rejection tooCoarse) {
      return Optional.empty();
    }
  }

  /**
   * Offers the race these orders, of this cost. Returns false if the user's dates cannot hold their
   * schedule, or only at a cost that leaves a gap.
   */
  public static boolean offer(List<Jobs> parts, List<int[]> orders, double cost, Context context) {
    Optional<Schedule> schedule = of(parts, orders);
    schedule.ifPresent(context::offer);
    return schedule.isPresent() && Gap.TOLERANT.isClosed(total(schedule.get().runs()), cost);
  }

  /** Returns the order of each part in a checked schedule. */
  public static List<int[]> orders(List<Jobs> parts, Schedule schedule) {
    Map<String, Double> middle = new HashMap<>();
    schedule.runs().forEach(run -> middle.put(run.job(), run.start() + run.length() / 2));
    return parts.stream()
        .map(jobs -> jobs.sortedBy(job -> middle.getOrDefault(jobs.source.get(job).id(), 0.0)))
        .toList();
  }

  private static boolean addRuns(Jobs jobs, int[] order, List<Run> runs) {
    TautString timing = new TautString(jobs);
    double cost = timing.time(order);
    if (!Double.isFinite(cost)) {
      return false;
    }
    List<Run> nearest = dated(jobs, order, timing, false);
    // Time that rounding gives away would buy a cost below the true bound.
    boolean tooCheap = total(nearest) < cost * (1 - Tolerance.EPSILON / 2);
    runs.addAll(tooCheap ? dated(jobs, order, timing, true) : nearest);
    return true;
  }

  private static double total(List<Run> runs) {
    return runs.stream().mapToDouble(run -> run.resource().orElseThrow()).sum();
  }

  private static List<Run> dated(Jobs jobs, int[] order, TautString timing, boolean neverLonger) {
    List<Run> runs = new ArrayList<>(order.length);
    double[] latest = latestEnds(jobs, order);
    double now = 0;
    // What rounding has taken from the time so far; the next job that can stretch makes it up.
    double lost = 0;
    for (int at = 0; at < order.length; at++) {
      Job job = jobs.source.get(order[at]);
      double start = Math.max(now, job.release());
      lost = start == job.release() ? Dates.residue(start) : lost;
      double planned = timing.duration[at];
      boolean stretches =
          !neverLonger && planned > jobs.shortest[order[at]] && planned < jobs.longest[order[at]];
      double nextRelease =
          at + 1 < order.length ? jobs.source.get(order[at + 1]).release() : job.due();
      now = end(job, start, planned + (stretches ? lost : 0), nextRelease, latest[at]);
      lost += planned - (now - start);
      while (neverLonger && now - start > planned && !isShort(job, start, Math.nextDown(now))) {
        now = Math.nextDown(now);
      }
      double resource = jobs.cost(order[at], now - start);
      runs.add(Run.of(job.id(), 1, start, now).withResource(resource));
    }
    return runs;
  }

  /** Late dates round coarsely, and that must not push a job at its minimum past its due date. */
  private static double[] latestEnds(Jobs jobs, int[] order) {
    double[] ends = new double[order.length];
    double nextStart = Double.POSITIVE_INFINITY;
    for (int at = order.length - 1; at >= 0; at--) {
      Job job = jobs.source.get(order[at]);
      ends[at] = Math.min(nextStart, job.due());
      nextStart = ends[at] - job.minDuration();
      nextStart = isShort(job, nextStart, ends[at]) ? Math.nextDown(nextStart) : nextStart;
    }
    return ends;
  }

  /** Lands on a date that rounding would just miss, and keeps the length within its limits. */
  private static double end(
      Job job, double start, double duration, double nextRelease, double latest) {
    double end = start + duration;
    double near = Math.min(Tolerance.lastPlaces(end), SNAP * duration);
    if (end > latest - near) {
      end = latest;
    } else if (Math.abs(end - nextRelease) < near) {
      end = nextRelease;
    }
    double most = job.maxDuration().orElse(Double.POSITIVE_INFINITY);
    if (isShort(job, start, end)) {
      end = start + job.minDuration();
    } else if (end - start > most + leeway(start, end)) {
      end = start + most;
    }
    return isShort(job, start, end)
        ? Math.nextUp(end)
        : end - start > most + leeway(start, end) ? Math.nextDown(end) : end;
  }

  private static boolean isShort(Job job, double start, double end) {
    return end <= start || end - start < job.minDuration() - leeway(start, end);
  }

  /** Half of what our checker forgives, and of the millionth that other checkers commonly do. */
  private static double leeway(double start, double end) {
    return Math.min(Tolerance.EPSILON, Tolerance.time(end, end - start)) / 2;
  }
}
