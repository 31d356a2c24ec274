package dev.taut.problem.preemptive.dispatch;

import dev.taut.api.Cut;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Turns the amount to cut from each job into a schedule: charges each cut to the earliest money
 * that can pay for it, and dispatches the rest. What cannot be paid for is run instead, so the
 * schedule is always valid.
 */
public final class PaidCuts {
  private static final double ROUNDING = 1e-14;
  private static final double NEGLIGIBLE_SHARE = 1e-11;

  private final Workload workload;
  private final List<Cut> cuts = new ArrayList<>();
  private int stage;
  private double purse;

  private PaidCuts(Workload workload) {
    this.workload = workload;
    purse = workload.purse(0);
  }

  /** Returns a schedule with the least makespan for what is left of the jobs. */
  public static Schedule schedule(Workload workload, double[] wanted) {
    PaidCuts paid = new PaidCuts(workload);
    double[] work = new double[workload.jobs()];
    for (int job : payers(workload)) {
      double amount = Math.min(wanted[job], workload.room(job));
      work[job] = workload.duration(job);
      if (amount > NEGLIGIBLE_SHARE * work[job]) {
        work[job] = work[job] - amount + paid.pay(job, amount);
      }
    }
    Dispatcher dispatcher = new Dispatcher(workload);
    for (int job : workload.earliestFirst()) {
      if (workload.release(job) > dispatcher.now()) {
        dispatcher.advanceTo(workload.release(job));
      }
      dispatcher.release(job, work[job]);
    }
    return Repair.of(workload, new Schedule(dispatcher.finish(), paid.cuts));
  }

  /** Dates the cuts that leave each job the work of its runs, as far as money pays for them. */
  public static List<Cut> explaining(Workload workload, List<Run> runs) {
    Map<String, Double> worked =
        runs.stream().collect(Collectors.toMap(Run::job, Run::length, Double::sum));
    PaidCuts paid = new PaidCuts(workload);
    for (int job : payers(workload)) {
      double amount = workload.duration(job) - worked.getOrDefault(workload.id(job), 0.0);
      if (amount > NEGLIGIBLE_SHARE * workload.duration(job)) {
        paid.pay(job, amount);
      }
    }
    return paid.cuts;
  }

  /** The dearest jobs pay last: money that rounding has lost costs the least time there. */
  private static int[] payers(Workload workload) {
    int[] payers = Workload.sorted(workload.earliestFirst(), workload::unitCost);
    return workload.budgetsExpire() ? Workload.sorted(payers, workload::release) : payers;
  }

  /** Returns how much of the amount stays unpaid. */
  private double pay(int job, double amount) {
    double cost = workload.unitCost(job);
    if (cost == 0) {
      cuts.add(new Cut(workload.id(job), workload.release(job), amount));
      return 0;
    }
    double unpaid = amount;
    while (unpaid > 0 && stage < workload.stages()) {
      double rounding = ROUNDING * workload.purse(stage);
      if (stage < workload.stage(job) || purse <= 0) {
        stage++;
        purse = stage < workload.stages() ? workload.purse(stage) : 0;
      } else {
        boolean covered = unpaid * cost <= purse + rounding;
        double part = covered ? unpaid : purse / cost;
        cuts.add(new Cut(workload.id(job), workload.time(stage), part));
        unpaid -= part;
        purse = covered && purse - part * cost > rounding ? purse - part * cost : 0;
      }
    }
    return unpaid;
  }
}
