package dev.taut.problem.project.check;

import dev.taut.check.Decimals;
import dev.taut.check.ScheduleChecks;
import dev.taut.problem.project.Job;
import dev.taut.problem.project.Link;
import dev.taut.problem.project.ProjectInstance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.WeakHashMap;

/**
 * A project in whole numbers, for the checker and every solver. Times are <em>ticks</em>, which
 * count steps. Jobs, modes and resources are numbered from 0. Nobody may change its arrays.
 */
public final class Network {
  /** The due date of a job that has none. Ticks can be added to it without overflow. */
  public static final long NEVER = 1L << 60;

  private static final Map<ProjectInstance, Network> MADE = new WeakHashMap<>();

  /**
   * A link: the event of {@code from}, plus the lag, is at most the event of {@code to}.
   *
   * @param from the predecessor
   * @param fromEnd whether its event is its end, and not its start
   * @param to the successor
   * @param toEnd whether its event is its end
   * @param lag in ticks
   */
  public record Arc(int from, boolean fromEnd, int to, boolean toEnd, long lag) {}

  public final List<Job> jobs;
  public final Map<String, Integer> index;
  public final int count;
  public final BigDecimal step;
  public final boolean minimisesCost;

  /** By job and mode. They differ only for a job that can be shortened, which has one mode. */
  public final long[][] shortest;

  public final long[][] longest;
  public final long[] release;

  /** The earlier of a job's own due date and the deadline, or {@link #NEVER}. */
  public final long[] due;

  public final long[] target;

  /** By job: its links from its predecessors, in the order given. */
  public final Arc[][] before;

  public final Loads loads;
  public final Horizon horizon;
  public final Costs costs;

  /** The instance's rules, in its order. */
  public final List<Clause> rules;

  private Network(ProjectInstance instance) {
    jobs = instance.jobs();
    index = ScheduleChecks.index(jobs, Job::id);
    count = jobs.size();
    step = Decimals.of(instance.step());
    minimisesCost = instance.objective() == ProjectInstance.Objective.COST;
    shortest = new long[count][];
    longest = new long[count][];
    release = new long[count];
    due = new long[count];
    target = new long[count];
    before = new Arc[count][];
    for (int job = 0; job < count; job++) {
      add(job, jobs.get(job), latest(instance.deadline()));
    }
    loads = new Loads(instance);
    List<List<List<Linear>>> exact =
        instance.rules().stream().map(rule -> Linear.of(rule, index, step)).toList();
    horizon = Horizon.of(jobs, step, longest, release, due, before, exact);
    costs = new Costs(instance, step, shortest, longest, target, horizon.ticks());
    long mostDuration = Arrays.stream(longest).flatMapToLong(Arrays::stream).max().orElse(0);
    rules = Clause.of(instance.rules(), exact, costs, Math.max(horizon.ticks(), mostDuration));
  }

  /**
   * Returns the instance's network, which is made once.
   *
   * @throws InvalidInputException if whole numbers cannot hold it; the message says how to rescale
   */
  public static Network of(ProjectInstance instance) {
    synchronized (MADE) {
      return MADE.computeIfAbsent(instance, Network::new);
    }
  }

  /** Returns the double nearest to a tick's time. */
  public double time(long ticks) {
    return step.scale() <= 0
        ? (double) ticks * step.longValue()
        : step.multiply(BigDecimal.valueOf(ticks)).doubleValue();
  }

  /** Returns the least that a job can take, in any mode. */
  public long leastDuration(int job) {
    return Arrays.stream(shortest[job]).min().orElseThrow();
  }

  /** Returns the most that a job can take, in any mode. */
  public long mostDuration(int job) {
    return Arrays.stream(longest[job]).max().orElseThrow();
  }

  /**
   * Turns a bound in whole units into one on the objective. The units are ticks of the makespan, or
   * those of {@link Costs}. Rounding to the nearest double keeps order, and so keeps it a bound.
   */
  public double objective(long units) {
    return minimisesCost
        ? costs.unit.multiply(BigDecimal.valueOf(units)).doubleValue()
        : time(units);
  }

  /**
   * Returns the most that a search within the horizon may claim: the least objective of any
   * schedule that it misses. It is infinite where the horizon is proved.
   */
  public double beyondHorizon() {
    return horizon.isProved()
        ? Double.POSITIVE_INFINITY
        : objective((horizon.ticks() + 1) * (minimisesCost ? costs.perTick : 1));
  }

  private void add(int at, Job job, long deadline) {
    longest[at] =
        job.modes().stream()
            .mapToLong(mode -> ticks(mode.duration(), RoundingMode.UNNECESSARY))
            .toArray();
    shortest[at] =
        job.minDuration().isPresent()
            ? new long[] {ticks(job.minDuration().getAsDouble(), RoundingMode.UNNECESSARY)}
            : longest[at];
    release[at] = ticks(job.release(), RoundingMode.CEILING);
    due[at] = Math.min(deadline, latest(job.due()));
    target[at] = ticks(job.target(), RoundingMode.UNNECESSARY);
    before[at] = job.links().stream().map(link -> arc(link, at)).toArray(Arc[]::new);
  }

  private Arc arc(Link link, int to) {
    String events = link.type().name();
    return new Arc(
        Objects.requireNonNull(index.get(link.job())),
        events.startsWith("F"),
        to,
        events.endsWith("F"),
        ticks(link.lag(), RoundingMode.CEILING));
  }

  private long latest(OptionalDouble date) {
    return date.isPresent() ? ticks(date.getAsDouble(), RoundingMode.FLOOR) : NEVER;
  }

  /** Stops at {@link #NEVER}, which the horizon then refuses if it matters. */
  private long ticks(double time, RoundingMode rounding) {
    BigDecimal never = BigDecimal.valueOf(NEVER);
    return Decimals.of(time)
        .divide(step, 0, rounding)
        .min(never)
        .max(never.negate())
        .longValueExact();
  }
}
