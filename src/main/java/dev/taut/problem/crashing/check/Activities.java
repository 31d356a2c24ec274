package dev.taut.problem.crashing.check;

import dev.taut.check.Decimals;
import dev.taut.check.Outward;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance as arrays, which callers never change.
 *
 * <p>Times are in ticks. Where the instance's times share a decimal grid, a tick is its step, so
 * that every sum is exact and there is an optimum in whole ticks; otherwise a tick is 1. Time that
 * no schedule can use is cut off the longest durations and the deadline.
 */
public final class Activities {
  private final CrashingInstance instance;
  private final Graph graph;
  private final boolean mirrored;
  private final @Nullable Tick grid;
  private final double deadline;
  private final double[] shortest;
  private final double[] longest;
  private final double[] prices;
  private final BigDecimal exactFixedCost;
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
    BigDecimal unavoidable = BigDecimal.ZERO;
    for (int at = 0; at < count; at++) {
      Job job = jobs.get(at);
      times[at] = job.minDuration();
      times[count + at] =
          Math.max(job.minDuration(), Math.min(job.maxDuration(), instance.deadline()));
      serial = Outward.addUp(serial, Outward.decimalUp(times[count + at]));
      BigDecimal cut = beyond(job, times[count + at]);
      unavoidable =
          cut.signum() == 0 ? unavoidable : unavoidable.add(cut.multiply(Decimals.of(job.price())));
    }
    exactFixedCost = unavoidable;
    fixedCost = unavoidable.doubleValue();
    boolean loose = instance.deadline() > serial;
    times[2 * count] = loose ? 0 : instance.deadline();
    Optional<Tick> found = Tick.of(times);
    found.ifPresent(tick -> Arrays.setAll(times, at -> (double) tick.count(times[at])));
    grid = found.orElse(null);
    shortest = Arrays.copyOfRange(times, 0, count);
    longest = Arrays.copyOfRange(times, count, 2 * count);
    deadline = !loose ? times[2 * count] : grid == null ? serial : Arrays.stream(longest).sum();
    shortestStep = grid == null ? 0 : Tick.of(shortest).orElseThrow().value(1);
    double tick = Outward.decimalDown(tick());
    prices = new double[count];
    Arrays.setAll(
        prices,
        job ->
            shortest[job] < longest[job]
                ? Outward.timesDown(Outward.decimalDown(jobs.get(job).price()), tick)
                : 0);
  }

  /** Returns by how much the job's base duration passes this duration. */
  static BigDecimal beyond(Job job, double duration) {
    double base = job.baseDuration().orElse(job.maxDuration());
    return base == duration ? BigDecimal.ZERO : Decimals.of(base).subtract(Decimals.of(duration));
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

  /** Returns whether a sum of durations meets the deadline, give or take its own rounding. */
  public boolean meets(double end) {
    return end <= deadline + rounding();
  }

  /** Returns by how much a sum of durations up to the deadline may be off. */
  public double rounding() {
    return isWhole() || deadline == 0 ? 0 : (jobs() + 1) * Math.ulp(deadline);
  }

  /** Returns at most the decimal that a duration or the deadline stands for. */
  public double below(double ticks) {
    return isWhole() ? ticks : Outward.decimalDown(ticks);
  }

  /** Returns at most the end of a job that starts at this time. */
  double soonestEnd(int job, double start) {
    return Outward.addDown(start, below(shortest[job]));
  }

  double above(double ticks) {
    return isWhole() ? ticks : Outward.decimalUp(ticks);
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

  /** Returns what a tick saved costs on each job, rounded down; 0 where none can be saved. */
  public double[] prices() {
    return prices;
  }

  /** Returns the cost with every job at its longest. */
  public double fixedCost() {
    return fixedCost;
  }

  BigDecimal exactFixedCost() {
    return exactFixedCost;
  }

  /**
   * Returns the greatest decimal that divides the cost of every tick saved, or 0 if there is none.
   */
  public BigDecimal costStep() {
    double[] given =
        IntStream.range(0, jobs())
            .filter(job -> shortest[job] < longest[job])
            .mapToDouble(job -> instance.jobs().get(job).price())
            .toArray();
    return Tick.of(given)
        .filter(amount -> isWhole())
        .map(amount -> Decimals.of(amount.value(1)).multiply(Decimals.of(tick())))
        .orElse(BigDecimal.ZERO);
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
    return ticks == Math.rint(ticks) ? grid.value((long) ticks) : ticks * grid.value(1);
  }
}
