package dev.taut.problem.windows.model;

import dev.taut.api.Schedule;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.bound.PreemptiveRelaxation;
import dev.taut.problem.windows.bound.TimePrices;
import dev.taut.problem.windows.feasibility.Feasibility;
import dev.taut.problem.windows.search.FirstOrder;
import dev.taut.problem.windows.search.Part;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.Timetable;
import dev.taut.solver.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What the declarative models need to know of one part.
 *
 * @param jobs its jobs
 * @param tangents each job's cost
 * @param crowds groups of jobs that must share a stretch of time
 * @param typical a middling duration
 * @param scale about what the part costs
 */
record Sketch(
    Jobs jobs, List<Tangents> tangents, List<Crowd> crowds, double typical, double scale) {
  /** A cost below this may have lost its digits to underflow, and is 0 to every tolerance. */
  static final double NEGLIGIBLE = 1e-200;

  /** The share by which a schedule may cost more than the first order, and stay in the model. */
  private static final double MARGIN = 1e-3;

  /** Far more than the share by which a power is rounded. */
  private static final double ROUNDING = 1e-9;

  private static final int MOST_NODES = 2_000;
  private static final int ROUNDS = 8;

  /** The jobs whose windows lie in a stretch of this length. */
  record Crowd(int[] members, double length) {}

  /** Sketches every part. The same input gives the same sketches. */
  static List<Sketch> of(WindowsInstance instance, Parameters parameters) {
    return Jobs.parts(instance).stream().map(jobs -> of(jobs, parameters)).toList();
  }

  /** Returns how many pairs of windows overlap. */
  static double overlaps(WindowsInstance instance) {
    double[] releases = instance.jobs().stream().mapToDouble(Job::release).sorted().toArray();
    double[] dues = instance.jobs().stream().mapToDouble(Job::due).sorted().toArray();
    double pairs = 0;
    int closed = 0;
    for (int opened = 0; opened < releases.length; opened++) {
      while (closed < opened && dues[closed] <= releases[opened]) {
        closed++;
      }
      pairs += opened - closed;
    }
    return pairs;
  }

  /** Returns the best schedule with the jobs of each part in the given order, if it fits. */
  static Optional<Schedule> retimed(List<Sketch> sketches, List<int[]> orders) {
    return Timetable.of(sketches.stream().map(Sketch::jobs).toList(), orders);
  }

  private static Sketch of(Jobs jobs, Parameters parameters) {
    Part part = new Part(jobs);
    boolean clashes =
        FirstOrder.find(part, () -> true, Feasibility.limited(MOST_NODES, () -> true)).isPresent();
    if (clashes || part.order().length == 0) {
      List<Tangents> plain =
          IntStream.range(0, jobs.count)
              .mapToObj(job -> Tangents.of(jobs, job, jobs.shortest[job], parameters))
              .toList();
      return new Sketch(jobs, plain, List.of(), jobs.horizon / jobs.count, 0);
    }
    PreemptiveRelaxation.Optimum relaxed = part.relaxed(() -> true);
    double slack =
        part.safeCost() * (1 + MARGIN)
            + NEGLIGIBLE
            - relaxed.prices().bound(jobs.release, jobs.due);
    List<Tangents> tangents =
        IntStream.range(0, jobs.count)
            .mapToObj(
                job ->
                    Tangents.of(
                        jobs, job, shortest(jobs, job, relaxed.prices(), slack), parameters))
            .toList();
    double[] durations = Arrays.stream(relaxed.durations()).sorted().toArray();
    return new Sketch(
        jobs, tangents, crowds(jobs, relaxed.prices()), durations[jobs.count / 2], part.cost());
  }

  /**
   * Returns a duration below which the job alone would waste more than the first order's gap, so
   * that no optimum runs it so fast. Each round gives such a duration, and a longer one than
   * before.
   */
  private static double shortest(Jobs jobs, int job, TimePrices prices, double slack) {
    double mostPayment = prices.payment(job, jobs.release[job], jobs.due[job]) + slack;
    double price = prices.price(prices.cheapestStretch(jobs.release[job], jobs.due[job]));
    double duration = jobs.shortest[job];
    for (int round = 0; round < ROUNDS; round++) {
      double next =
          Math.pow(jobs.workload[job] / (mostPayment - price * duration), 1 / jobs.power)
              * (1 - ROUNDING);
      duration = next > duration ? next : duration;
    }
    return duration;
  }

  /** Returns the stretches that are dearer than some price: the rows that the relaxation needs. */
  private static List<Crowd> crowds(Jobs jobs, TimePrices prices) {
    List<Crowd> crowds = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (int stretch = 0; stretch < prices.stretches(); stretch++) {
      int first = stretch;
      int end = stretch + 1;
      while (first > 0 && prices.price(first - 1) >= prices.price(stretch)) {
        first--;
      }
      while (end < prices.stretches() && prices.price(end) >= prices.price(stretch)) {
        end++;
      }
      double from = prices.border(first);
      double to = prices.border(end);
      if (prices.price(stretch) > 0 && seen.add((long) first << Integer.SIZE | end)) {
        int[] members =
            IntStream.range(0, jobs.count)
                .filter(job -> jobs.release[job] >= from && jobs.due[job] <= to)
                .toArray();
        if (members.length > 1) {
          crowds.add(new Crowd(members, to - from));
        }
      }
    }
    return crowds;
  }
}
