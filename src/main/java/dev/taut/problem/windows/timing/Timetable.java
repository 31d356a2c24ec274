package dev.taut.problem.windows.timing;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Tolerance;
import dev.taut.problem.windows.WindowsInstance.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The ways between the orders of an instance's parts and a schedule in the user's dates. */
public final class Timetable {
  private Timetable() {}

  /** Returns the cheapest schedule in these orders, unless one does not fit or a cost overflows. */
  public static Optional<Schedule> of(List<Jobs> parts, List<int[]> orders) {
    List<Run> runs = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      if (!addRuns(parts.get(part), orders.get(part), runs)) {
        return Optional.empty();
      }
    }
    return Double.isFinite(total(runs)) ? Optional.of(Schedule.of(runs)) : Optional.empty();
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
    for (int at = 0; at < order.length; at++) {
      Job job = jobs.source.get(order[at]);
      double start = Math.max(now, job.release());
      double nextRelease =
          at + 1 < order.length ? jobs.source.get(order[at + 1]).release() : job.due();
      now = end(job, start, timing.duration[at], nextRelease, latest[at]);
      double least = Math.max(0, job.minDuration() - Tolerance.EPSILON / 2);
      while (neverLonger
          && now - start > timing.duration[at]
          && Math.nextDown(now) - start > least) {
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
    }
    return ends;
  }

  /** Lands on a date that rounding would just miss, and keeps the length within its limits. */
  private static double end(
      Job job, double start, double duration, double nextRelease, double latest) {
    double end = start + duration;
    double near = Math.min(64 * Math.ulp(end), 1e-9 * duration);
    if (end > latest - near) {
      end = latest;
    } else if (Math.abs(end - nextRelease) < near) {
      end = nextRelease;
    }
    double allowed = Math.min(Tolerance.EPSILON / 2, 1e-8 * duration);
    double most = job.maxDuration().orElse(Double.POSITIVE_INFINITY);
    if (end - start < job.minDuration() - allowed) {
      end = start + job.minDuration();
      end = end - start < job.minDuration() - Tolerance.EPSILON / 2 ? Math.nextUp(end) : end;
    } else if (end - start > most + allowed) {
      end = start + most;
      end = end - start > most + Tolerance.EPSILON / 2 ? Math.nextDown(end) : end;
    }
    return Math.max(end, Math.nextUp(start));
  }
}
