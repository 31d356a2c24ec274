package dev.taut.problem.crashing.plan;

import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.scheduling.TimeGrid;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An instance as arrays, which callers never change.
 *
 * <p>Times are in ticks. Where the instance's times share a decimal grid, a tick is its step, so
 * that every sum is exact and there is an optimum in whole ticks; otherwise a tick is 1. Time that
 * no schedule can use is cut off the longest durations and the deadline.
 */
public final class Activities {
  /** Inexact sums may pass the deadline by this share, which is half of what checkers allow. */
  private static final double NOISE = 5e-10;

  private final CrashingInstance instance;
  private final Graph graph;
  private final boolean mirrored;
  private final @Nullable TimeGrid grid;
  private final double deadline;
  private final double[] shortest;
  private final double[] longest;
  private final double[] prices;
  private final double fixedCost;
  private final double shortestStep;

  public static Activities of(CrashingInstance instance) {
    return new Activities(instance, Graph.of(instance.jobs()), false);
  }

  private Activities(CrashingInstance instance, Graph graph, boolean mirrored) {
    this.instance = instance;
    this.graph = graph;
    this.mirrored = mirrored;
    List<Job> jobs = instance.jobs();
    int count = jobs.size();
    double[] times = new double[2 * count + 1];
    double serial = 0;
    double unavoidable = 0;
    for (int at = 0; at < count; at++) {
      Job job = jobs.get(at);
      times[at] = job.minDuration();
      times[count + at] =
          Math.max(job.minDuration(), Math.min(job.maxDuration(), instance.deadline()));
      serial += times[count + at];
      unavoidable += job.resourceAt(times[count + at]);
    }
    fixedCost = unavoidable;
    boolean loose = instance.deadline() > serial * (1 + NOISE);
    times[2 * count] = loose ? 0 : instance.deadline();
    Optional<TimeGrid> found = TimeGrid.of(times);
    found.ifPresent(whole -> Arrays.setAll(times, at -> (double) whole.ticks(times[at])));
    grid = found.orElse(null);
    shortest = Arrays.copyOfRange(times, 0, count);
    longest = Arrays.copyOfRange(times, count, 2 * count);
    deadline = loose ? Arrays.stream(longest).sum() : times[2 * count];
    shortestStep = grid == null ? 0 : TimeGrid.of(shortest).orElseThrow().time(1);
    prices = new double[count];
    Arrays.setAll(prices, job -> shortest[job] < longest[job] ? jobs.get(job).price() * tick() : 0);
  }

  /** Returns the same project with time running from the deadline back to 0. */
  public Activities mirror() {
    return new Activities(instance, graph.mirror(), !mirrored);
  }

  /**
   * Returns this project or its mirror: the one that fans out, so that an in-tree is an out-tree.
   */
  public Activities fanningOut() {
    int balance = 0;
    for (int job = 0; job < jobs(); job++) {
      balance += Integer.signum(graph.before(job).length) - Integer.signum(graph.after(job).length);
    }
    return balance < 0 ? mirror() : this;
  }

  public boolean isMirrored() {
    return mirrored;
  }

  public CrashingInstance instance() {
    return instance;
  }

  public Graph graph() {
    return graph;
  }

  public int jobs() {
    return shortest.length;
  }

  /** Returns the number of machines, but no more than one per job. */
  public int machines() {
    return Math.min(jobs(), instance.machines().orElse(jobs()));
  }

  public boolean isUnlimited() {
    return machines() == jobs();
  }

  public double deadline() {
    return deadline;
  }

  /** Returns whether something that ends at this time meets the deadline. */
  public boolean meets(double end) {
    return end <= (isWhole() ? deadline : deadline * (1 + NOISE));
  }

  public double[] shortest() {
    return shortest;
  }

  /**
   * Returns the most ticks that divide every shortest duration, or 0 if times are not whole. Jobs
   * at their shortest, started as early as their order allows, end on multiples of it.
   */
  public double shortestStep() {
    return shortestStep;
  }

  public double[] longest() {
    return longest;
  }

  /** Returns what a tick saved costs on each job; 0 where none can be saved. */
  public double[] prices() {
    return prices;
  }

  /** Returns the cost with every job at its longest. */
  public double fixedCost() {
    return fixedCost;
  }

  public double cost(double[] durations) {
    double cost = fixedCost;
    for (int job = 0; job < jobs(); job++) {
      cost += prices[job] * (longest[job] - durations[job]);
    }
    return cost;
  }

  /** Returns whether the durations and the deadline are whole ticks. */
  public boolean isWhole() {
    return grid != null;
  }

  /** Returns the nearest whole tick if the project's times are whole, or else the time itself. */
  public double nearest(double ticks) {
    return isWhole() ? Math.rint(ticks) : ticks;
  }

  /** Returns the nearest duration that the job can have. */
  public double clamp(int job, double duration) {
    return Math.max(shortest[job], Math.min(longest[job], duration));
  }

  /** Returns the length of a tick in the instance's unit. */
  public double tick() {
    return time(1);
  }

  public double ticks(double time) {
    return time / tick();
  }

  /** Returns a time in the instance's unit, with no rounding noise on whole ticks. */
  public double time(double ticks) {
    if (grid == null) {
      return ticks;
    }
    return ticks == Math.rint(ticks) ? grid.time((long) ticks) : ticks * grid.time(1);
  }
}
