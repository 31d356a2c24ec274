package dev.taut.problem.preemptive.definition;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.PreemptiveInstance.Budget;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** An instance by index. A <em>stage</em> is one of the distinct release dates, counted from 0. */
public final class Workload {
  private final PreemptiveInstance instance;
  private final Job[] jobs;
  private final double[] times;
  private final double[] arriving;
  private final double totalBudget;
  private final int[] stageOfJob;
  private final int[] earliestFirst;

  public Workload(PreemptiveInstance instance) {
    this.instance = instance;
    jobs = instance.jobs().toArray(Job[]::new);
    times = distinct(Arrays.stream(jobs).mapToDouble(Job::release).toArray());
    stageOfJob = Arrays.stream(jobs).mapToInt(job -> stageAt(job.release())).toArray();
    earliestFirst = byRank(IntStream.range(0, jobs.length).toArray(), stageOfJob, times.length);
    arriving = new double[times.length];
    for (Budget budget : instance.budgets()) {
      arriving[stageAt(budget.time())] += budget.amount();
    }
    totalBudget = Arrays.stream(arriving).sum();
  }

  public PreemptiveInstance instance() {
    return instance;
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
    return times.length;
  }

  public double time(int stage) {
    return times[stage];
  }

  public double lastRelease() {
    return times[times.length - 1];
  }

  /** The stage at this time, or a negative number if it is no release date. */
  public int stageAt(double time) {
    return Arrays.binarySearch(times, time + 0.0);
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
    return stage == times.length - 1 ? totalBudget : 0;
  }

  /** When the last piece ends, or the last release if that is later. */
  public double makespan(Schedule schedule) {
    return schedule.runs().stream().mapToDouble(Run::end).reduce(lastRelease(), Math::max);
  }

  /** What the given cuts cost, summed by the stage at which each job is released. */
  public double[] costByStage(double[] cuts) {
    double[] cost = new double[times.length];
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
    for (int stage = times.length - 1; stage >= 0; stage--) {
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
    int[] ranks = Arrays.stream(stageOfJob).map(stage -> times.length - 1 - stage).toArray();
    return byRank(IntStream.range(0, jobs.length).toArray(), ranks, times.length);
  }

  /** A copy of the jobs by rising key, ties in their given order. Boxes nothing. */
  public static int[] sorted(int[] jobs, IntToDoubleFunction key) {
    double[] keys = Arrays.stream(jobs).mapToDouble(job -> key.applyAsDouble(job) + 0.0).toArray();
    double[] values = distinct(keys.clone());
    int[] ranks = Arrays.stream(keys).mapToInt(one -> Arrays.binarySearch(values, one)).toArray();
    return byRank(jobs, ranks, values.length);
  }

  private static int[] byRank(int[] jobs, int[] ranks, int rankCount) {
    int[] next = new int[rankCount + 1];
    for (int rank : ranks) {
      next[rank + 1]++;
    }
    for (int rank = 1; rank < next.length; rank++) {
      next[rank] += next[rank - 1];
    }
    int[] sorted = new int[jobs.length];
    for (int place = 0; place < jobs.length; place++) {
      sorted[next[ranks[place]]++] = jobs[place];
    }
    return sorted;
  }

  /** Sorts in place, and returns each value once. */
  private static double[] distinct(double[] values) {
    Arrays.sort(values);
    int kept = 0;
    for (double value : values) {
      if (kept == 0 || value != values[kept - 1]) {
        values[kept++] = value;
      }
    }
    return Arrays.copyOf(values, kept);
  }
}
