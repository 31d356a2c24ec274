package dev.taut.problem.preemptive.check;

import dev.taut.api.Cut;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Decimals;
import dev.taut.check.Leeway;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Tolerance;
import dev.taut.document.Numbers;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.PreemptiveInstance.Budget;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Judges pieces and cuts against the instance's decimals as they are written. */
final class PieceRules {
  private final PreemptiveInstance instance;
  private final List<Job> jobs;
  private final ReleaseDates dates;
  private final Map<String, Integer> index;
  private final Leeway leeway = new Leeway();

  // By job.
  private final double[] worked;
  private final double[] busyUntil;
  private final int[] parts;
  private final BigDecimal[] cut;

  /** By stage: what is spent, and what arrives. */
  private final BigDecimal[] spent;

  private final BigDecimal[] arriving;

  /** All the time that is cut for money. */
  private double bought;

  private PieceRules(PreemptiveInstance instance) {
    this.instance = instance;
    jobs = instance.jobs();
    dates = new ReleaseDates(instance);
    index = ScheduleChecks.index(jobs, Job::id);
    worked = new double[jobs.size()];
    busyUntil = jobs.stream().mapToDouble(Job::release).toArray();
    parts = new int[jobs.size()];
    cut = zeros(jobs.size());
    spent = zeros(dates.count());
    arriving = zeros(dates.count());
  }

  /** Returns the makespan, or throws a {@link Rejection}. */
  static double makespan(PreemptiveInstance instance, Schedule schedule) {
    PieceRules rules = new PieceRules(instance);
    rules.checkPieces(schedule.runs());
    schedule.cuts().forEach(rules::checkCut);
    rules.checkDurations();
    rules.checkSpending();
    double makespan =
        schedule.runs().stream().mapToDouble(Run::end).reduce(rules.dates.last(), Math::max);
    // Whatever was borrowed can be run after the end.
    rules.leeway.settle(1, makespan);
    return makespan;
  }

  private void checkPieces(List<Run> pieces) {
    int[] owners = pieces.stream().mapToInt(piece -> job(piece.job())).toArray();
    double[] scales = Arrays.stream(owners).mapToDouble(job -> jobs.get(job).duration()).toArray();
    pieces.forEach(piece -> ScheduleChecks.holds(piece, 1));
    for (int at :
        ScheduleChecks.machinesNeverOverlap(pieces, instance.machines(), scales, leeway)) {
      Run piece = pieces.get(at);
      int job = owners[at];
      Rejection.unless(
          leeway.atMost(jobs.get(job).release(), piece.start(), scales[at]),
          piece.job(),
          "starts before its release");
      Rejection.unless(
          parts[job] == 0
              || leeway.atMost(Math.min(busyUntil[job], piece.end()), piece.start(), scales[at]),
          piece.job(),
          "runs on two machines at once");
      busyUntil[job] = Math.max(busyUntil[job], piece.end());
      worked[job] += Leeway.length(piece);
      parts[job]++;
    }
  }

  private void checkCut(Cut one) {
    int job = job(one.job());
    int stage = dates.stageAt(one.time());
    double unitCost = jobs.get(job).unitCost();
    Rejection.unless(
        one.amount() >= 0 && Double.isFinite(one.amount()),
        one.job(),
        "has a cut that is not 0 or more");
    Rejection.unless(stage >= 0, one.job(), "is cut at a time that is no release date");
    Rejection.unless(one.time() >= jobs.get(job).release(), one.job(), "is cut before its release");
    BigDecimal amount = Decimals.of(one.amount());
    cut[job] = cut[job].add(amount);
    parts[job]++;
    spent[stage] = spent[stage].add(amount.multiply(Decimals.of(unitCost)));
    bought += unitCost > 0 ? one.amount() : 0;
  }

  private void checkDurations() {
    for (int at = 0; at < jobs.size(); at++) {
      Job job = jobs.get(at);
      double duration = job.duration();
      double left =
          cut[at].signum() == 0 ? duration : Decimals.of(duration).subtract(cut[at]).doubleValue();
      // Each piece and cut is rounded once more, at this size.
      double size = Math.max(busyUntil[at], duration);
      double blur = Tolerance.roundings(size, parts[at]);
      // Running too long buys nothing, so the last places may be all that a short job has.
      if (!leeway.borrow(left - worked[at], size, duration, blur)
          || worked[at] - left > Tolerance.time(size, duration) + blur) {
        String ran = "runs for " + Numbers.exact(worked[at]);
        String lost = " and is cut by " + Numbers.exact(cut[at].doubleValue());
        Rejection.unless(
            false, job.id(), ran + lost + ", but its duration is " + Numbers.exact(duration));
      }
      Rejection.unless(
          leeway.borrow(job.minDuration() - left, size, duration, blur),
          job.id(),
          "is cut below its minDuration");
    }
  }

  /** Undoing the overspent share of every paid cut would keep the budgets; that is borrowed. */
  private void checkSpending() {
    Mode mode = instance.mode();
    for (Budget budget : instance.budgets()) {
      int stage = mode == Mode.POOLED ? 0 : dates.stageAt(budget.time());
      arriving[stage] = arriving[stage].add(Decimals.of(budget.amount()));
    }
    BigDecimal available = BigDecimal.ZERO;
    BigDecimal used = BigDecimal.ZERO;
    double worstShare = 0;
    for (int stage = 0; stage < dates.count(); stage++) {
      available = mode == Mode.EXPIRING ? arriving[stage] : available.add(arriving[stage]);
      used = mode == Mode.EXPIRING ? spent[stage] : used.add(spent[stage]);
      if (used.compareTo(available) > 0) {
        BigDecimal over = used.subtract(available);
        worstShare = Math.max(worstShare, over.divide(used, MathContext.DECIMAL64).doubleValue());
        if (worstShare > Tolerance.NOISE_SHARE) {
          String when = " at time " + Numbers.exact(dates.time(stage));
          throw new Rejection(
              "the budget is overspent by " + Numbers.brief(over.doubleValue()) + when);
        }
      }
    }
    leeway.owe(worstShare * bought);
  }

  private int job(String id) {
    int job = index.getOrDefault(id, -1);
    Rejection.unless(job >= 0, id, "is not in the instance");
    return job;
  }

  private static BigDecimal[] zeros(int count) {
    return Collections.nCopies(count, BigDecimal.ZERO).toArray(BigDecimal[]::new);
  }
}
