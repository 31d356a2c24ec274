package dev.taut.problem.preemptive.dispatch;

import dev.taut.api.Cut;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Decimals;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Tolerance;
import dev.taut.problem.preemptive.PreemptiveInstance.Budget;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import dev.taut.solver.Context;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Rounds a schedule to the safe side where the instance's numbers are too far apart for doubles: a
 * short job at a late date, or a long one that is cut to almost nothing. Cuts shrink until they fit
 * the budgets and the minimums exactly, and pieces grow until they cover the rest.
 */
public final class Repair {
  private static final String TOO_COARSE =
      "the cuts are too large for doubles to hold what is left of their jobs, so the gap may stay"
          + " open; take the work that is certain to be cut off the durations and the budgets";

  /** How much finer than the checker's tolerances doubles must be for no repair to be needed. */
  private static final double SAFETY = 16;

  private final Workload workload;
  private final Map<String, Integer> index;

  /** By job: the work that is neither cut nor run yet. */
  private final BigDecimal[] left;

  private Repair(Workload workload) {
    this.workload = workload;
    index = ScheduleChecks.index(workload.instance().jobs(), Job::id);
    left = new BigDecimal[workload.jobs()];
    Arrays.setAll(left, job -> Decimals.of(workload.duration(job)));
  }

  /** Offers a schedule, and says how to rescale if doubles may keep it from the optimum. */
  public static void offer(Workload workload, Schedule schedule, Context context) {
    context.offer(schedule);
    if (cutsAreCoarse(workload, schedule, 1)) {
      context.warn(TOO_COARSE);
    }
  }

  /** Takes pieces in order of start, and returns the schedule itself where doubles are ample. */
  static Schedule of(Workload workload, Schedule schedule) {
    double shortest =
        workload.instance().jobs().stream()
            .mapToDouble(Job::duration)
            .filter(duration -> duration > 0)
            .reduce(Double.POSITIVE_INFINITY, Math::min);
    double end = workload.makespan(schedule);
    // No tolerance passes a visible share of the shortest job.
    boolean shortJobs =
        SAFETY * Tolerance.lastPlaces(end) > Tolerance.time(Double.MAX_VALUE, shortest);
    if (!shortJobs && !cutsAreCoarse(workload, schedule, SAFETY)) {
      return schedule;
    }
    return exactly(workload, schedule);
  }

  /** Takes pieces in order of start, and mends whatever rounding has done to them and the cuts. */
  public static Schedule exactly(Workload workload, Schedule schedule) {
    Repair repair = new Repair(workload);
    List<Cut> cuts = repair.affordable(schedule.cuts());
    return new Schedule(repair.covering(schedule.runs()), cuts);
  }

  private static boolean cutsAreCoarse(Workload workload, Schedule schedule, double safety) {
    double cut = schedule.cuts().stream().mapToDouble(Cut::amount).sum();
    return safety * Tolerance.lastPlaces(cut) > Tolerance.amount(workload.makespan(schedule));
  }

  private List<Cut> affordable(List<Cut> wanted) {
    // What is left of the money that has been used moves on to the stage that used it last.
    NavigableMap<Integer, BigDecimal> purses = new TreeMap<>();
    Mode mode = workload.instance().mode();
    for (Budget budget : workload.instance().budgets()) {
      int stage = mode == Mode.POOLED ? 0 : workload.stageAt(budget.time());
      purses.merge(stage, Decimals.of(budget.amount()), BigDecimal::add);
    }
    List<Cut> cuts = new ArrayList<>();
    for (Cut cut : wanted.stream().sorted(Comparator.comparingDouble(Cut::time)).toList()) {
      int job = index.getOrDefault(cut.job(), -1);
      int stage = workload.stageAt(cut.time());
      Map<Integer, BigDecimal> usable =
          purses.subMap(mode == Mode.EXPIRING ? stage : 0, true, stage, true);
      BigDecimal purse = usable.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
      BigDecimal cost = Decimals.of(workload.unitCost(job));
      BigDecimal most = left[job].subtract(Decimals.of(workload.minDuration(job)));
      if (cost.signum() > 0) {
        most = most.min(purse.divide(cost, new MathContext(20, RoundingMode.FLOOR)));
      }
      double amount = Math.min(cut.amount(), 0 - atLeast(most.negate()));
      usable.clear();
      purses.put(stage, purse.subtract(cost.multiply(Decimals.of(amount))));
      left[job] = left[job].subtract(Decimals.of(amount));
      if (amount > 0) {
        cuts.add(new Cut(cut.job(), cut.time(), amount));
      }
    }
    return cuts;
  }

  /** Keeps each machine's order, and lets each job's last piece take all that is left of it. */
  private List<Run> covering(List<Run> planned) {
    int[] piecesLeft = new int[workload.jobs()];
    planned.forEach(piece -> piecesLeft[index.getOrDefault(piece.job(), -1)]++);
    List<Run> all = new ArrayList<>(planned);
    double end = workload.makespan(Schedule.of(planned));
    for (int job = 0; job < piecesLeft.length; job++) {
      if (piecesLeft[job] == 0) {
        all.add(Run.of(workload.id(job), 1, end, end));
        piecesLeft[job]++;
      }
    }
    double[] machineFree = new double[Math.min(workload.machines(), workload.jobs()) + 1];
    double[] jobFree = new double[workload.jobs()];
    List<Run> pieces = new ArrayList<>();
    for (Run piece : all) {
      int job = index.getOrDefault(piece.job(), -1);
      int machine = piece.machines().get(0);
      double start = Math.max(piece.start(), Math.max(machineFree[machine], jobFree[job]));
      double done = atLeast(Decimals.of(start).add(left[job]));
      // The checker may subtract late dates in binary, so a piece counts by its lesser length.
      if (done > start && length(start, done).compareTo(left[job]) < 0) {
        done = Math.nextUp(done);
      }
      double stop = --piecesLeft[job] == 0 ? done : Math.min(done, start + piece.length());
      if (stop > start) {
        pieces.add(Run.of(piece.job(), machine, start, stop));
        left[job] = left[job].subtract(length(start, stop));
        machineFree[machine] = stop;
        jobFree[job] = stop;
      }
    }
    pieces.sort(Comparator.comparingDouble(Run::start));
    return pieces;
  }

  private static BigDecimal length(double start, double stop) {
    return Decimals.of(stop)
        .subtract(Decimals.of(start))
        .min(Decimals.of(Decimals.difference(stop, start)));
  }

  /** Returns the least double that is written as this value or more. */
  private static double atLeast(BigDecimal value) {
    double near = value.doubleValue();
    return Decimals.of(near).compareTo(value) >= 0 ? near : Math.nextUp(near);
  }
}
