package dev.taut.problem.preemptive.definition;

import dev.taut.api.Cut;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Tolerance;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Checks pieces and cuts against the problem's statement. */
final class PieceRules {
  /** Up to this makespan, doubles time the pieces well within the tolerance. */
  private static final double FINELY_TIMED = 2e9;

  private final Workload workload;
  private final Map<String, Integer> index;
  private final double[] worked;
  private final int[] pieces;
  private final double[] cut;
  private final double[] spent;

  private PieceRules(PreemptiveInstance instance) {
    workload = new Workload(instance);
    index = ScheduleChecks.index(instance.jobs(), Job::id);
    worked = new double[workload.jobs()];
    pieces = new int[workload.jobs()];
    cut = new double[workload.jobs()];
    spent = new double[workload.stages()];
  }

  /** Returns the makespan, or throws a {@link Rejection}. */
  static double makespan(PreemptiveInstance instance, Schedule schedule) {
    List<Run> byStart =
        schedule.runs().stream().sorted(Comparator.comparingDouble(Run::start)).toList();
    ScheduleChecks.machinesNeverOverlap(byStart, instance.machines());
    PieceRules checker = new PieceRules(instance);
    checker.checkPieces(byStart);
    double makespan = checker.workload.makespan(schedule);
    schedule.cuts().forEach(checker::checkCut);
    checker.checkDurations(makespan <= FINELY_TIMED ? 0 : Math.ulp(makespan));
    checker.checkSpending(instance.mode());
    return makespan;
  }

  private void checkPieces(List<Run> byStart) {

    double[] busyUntil = new double[workload.jobs()];
    for (Run piece : byStart) {
      int job = job(piece.job());
      ScheduleChecks.holds(piece, 1);
      Rejection.unless(
          Tolerance.atMost(workload.release(job), piece.start()),
          piece.job(),
          "starts before its release");
      if (piece.length() > Tolerance.EPSILON) {
        Rejection.unless(
            Tolerance.atMost(busyUntil[job], piece.start()),
            piece.job(),
            "runs on two machines at once");
        busyUntil[job] = Math.max(busyUntil[job], piece.end());
      }
      worked[job] += piece.length();
      pieces[job]++;
    }
  }

  private void checkCut(Cut one) {
    int job = job(one.job());
    int stage = workload.stageAt(one.time());
    Rejection.unless(one.amount() >= 0, one.job(), "has a cut that is not 0 or more");
    Rejection.unless(stage >= 0, one.job(), "is cut at a time that is no release date");
    Rejection.unless(stage >= workload.stage(job), one.job(), "is cut before its release");
    cut[job] += one.amount();
    spent[stage] += one.amount() * workload.unitCost(job);
  }

  /** The tick is the step between doubles at the makespan: no piece is timed more finely. */
  private void checkDurations(double tick) {
    for (int job = 0; job < workload.jobs(); job++) {
      double duration = workload.duration(job);
      double covered = worked[job] + cut[job];
      boolean withinTicks = Math.abs(covered - duration) <= 2 * tick * (pieces[job] + 1);
      if (!Tolerance.same(covered, duration) && !withinTicks) {
        throw new Rejection(
            "job "
                + Words.quote(workload.id(job))
                + " runs for "
                + Numbers.exact(worked[job])
                + " and is cut by "
                + Numbers.exact(cut[job])
                + ", but its duration is "
                + Numbers.exact(duration));
      }
      // A long job's cuts cannot be added up more finely than its duration is stored.
      double left = duration - cut[job] + 4 * Math.ulp(duration);
      Rejection.unless(
          Tolerance.atMost(workload.minDuration(job), left),
          workload.id(job),
          "is cut below its minDuration");
    }
  }

  private void checkSpending(Mode mode) {
    double available = mode == Mode.POOLED ? workload.totalBudget() : 0;
    double used = 0;
    for (int stage = 0; stage < workload.stages(); stage++) {
      if (mode == Mode.EXPIRING) {
        available = 0;
        used = 0;
      }
      available += mode == Mode.POOLED ? 0 : workload.arriving(stage);
      used += spent[stage];
      if (!Tolerance.atMost(used, available)) {
        throw new Rejection(
            "the budget is overspent by "
                + Numbers.brief(used - available)
                + " at time "
                + Numbers.exact(workload.time(stage)));
      }
    }
  }

  private int job(String id) {
    int job = index.getOrDefault(id, -1);
    Rejection.unless(job >= 0, id, "is not in the instance");
    return job;
  }
}
