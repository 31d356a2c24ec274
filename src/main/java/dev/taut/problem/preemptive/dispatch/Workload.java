package dev.taut.problem.preemptive.dispatch;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.ScheduleChecks;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.PreemptiveInstance.Budget;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import dev.taut.problem.preemptive.check.ReleaseDates;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** An instance by index. A <em>stage</em> is one of the distinct release dates, counted from 0. */
public final class Workload {
  private final PreemptiveInstance instance;
  private final Job[] jobs;
  private final ReleaseDates dates;
  private final double[] arriving;
  private final double totalBudget;
  private final int[] stageOfJob;
  private final int[] earliestFirst;

  public Workload(PreemptiveInstance instance) {
    this.instance = instance;
    jobs = instance.jobs().toArray(Job[]::new);
    dates = new ReleaseDates(instance);
    stageOfJob = Arrays.stream(jobs).mapToInt(job -> stageAt(job.release())).toArray();
    earliestFirst = ScheduleChecks.rising(Arrays.stream(jobs).mapToDouble(Job::release).toArray());
    arriving = new double[dates.count()];
    for (Budget budget : instance.budgets()) {
      arriving[stageAt(budget.time())] += budget.amount();
    }
    totalBudget = Arrays.stream(arriving).sum();
  }

  public PreemptiveInstance instance() {
    return instance;
  }

  public ReleaseDates dates() {
    return dates;
  }

  public int machines() {
    return instance.machines();
  }

  public boolean budgetsExpire() {
    return instance.mode() == Mode.EXPIRING;
  }

  public int jobs() {
    return jobs.length;
  }

  public String id(int job) {
    return jobs[job].id();
  }

  public double release(int job) {
    return jobs[job].release();
  }

  public double duration(int job) {
    return jobs[job].duration();
  }

  public double minDuration(int job) {
    return jobs[job].minDuration();
  }

  /** The most that can be cut. */
  public double room(int job) {
    return duration(job) - minDuration(job);
  }

  public double unitCost(int job) {
    return jobs[job].unitCost();
  }

  /** Whether cutting the job is possible and takes money. */
  public boolean costsMoney(int job) {
    return room(job) > 0 && unitCost(job) > 0;
  }

  public int stage(int job) {
    return stageOfJob[job];
  }

  public int stages() {
    return dates.count();
  }

  public double time(int stage) {
    return dates.time(stage);
  }

  public double lastRelease() {
    return dates.last();
  }

  /** The stage at this time, or a negative number if it is no release date. */
  public int stageAt(double time) {
    return dates.stageAt(time);
  }

  /** The money that arrives at a stage. */
  public double arriving(int stage) {
    return arriving[stage];
  }

  public double totalBudget() {
    return totalBudget;
  }

  /**
   * The money to spend at a stage, for a planner who knows the future. Money that keeps is best
   * kept to the last release, when it can cut any job: so pooled and carried budgets coincide.
   */
  public double purse(int stage) {
    if (budgetsExpire()) {
      return arriving[stage];
    }
    return stage == dates.count() - 1 ? totalBudget : 0;
  }

  /** When the last piece ends, or the last release if that is later. */
  public double makespan(Schedule schedule) {
    return schedule.runs().stream().mapToDouble(Run::end).reduce(lastRelease(), Math::max);
  }

  /** What the given cuts cost, summed by the stage at which each job is released. */
  public double[] costByStage(double[] cuts) {
    double[] cost = new double[dates.count()];
    for (int job = 0; job < jobs.length; job++) {
      cost[stage(job)] += cuts[job] * unitCost(job);
    }
    return cost;
  }

  /**
   * For each stage, what the cuts of the jobs released from then on cost, less the money to spend
   * from then on. The cuts can be paid for exactly when none of these is above 0.
   */
  public double[] shortfalls(double[] cuts) {
    double[] shortfalls = costByStage(cuts);
    double later = 0;
    for (int stage = dates.count() - 1; stage >= 0; stage--) {
      later += shortfalls[stage] - purse(stage);
      shortfalls[stage] = later;
    }
    return shortfalls;
  }

  /** The jobs by rising release date. */
  public int[] earliestFirst() {
    return earliestFirst.clone();
  }

  /** The jobs by falling release date. */
  public int[] latestFirst() {
    return sorted(earliestFirst, job -> -release(job));
  }

  /** A copy of the jobs by rising key, ties in their given order. Boxes nothing. */
  public static int[] sorted(int[] jobs, IntToDoubleFunction key) {
    double[] keys = Arrays.stream(jobs).mapToDouble(job -> key.applyAsDouble(job) + 0.0).toArray();
    return Arrays.stream(ScheduleChecks.rising(keys)).map(place -> jobs[place]).toArray();
  }
}
