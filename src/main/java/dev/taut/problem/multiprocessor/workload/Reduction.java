package dev.taut.problem.multiprocessor.workload;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Tolerance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An instance cut down to its core, and the ways back. Jobs of length 0 need no place. A job that
 * leaves no room for the narrowest one runs alone, and may as well come first (Theorem 3.2). The
 * core is the rest, in ticks that divide all its durations.
 */
public final class Reduction {
  private static final long MOST_TICKS = 1L << 50;
  private static final long MOST_AREA = 1L << 60;

  private final MultiprocessorInstance instance;
  private final Clock clock;
  private final int[] solo;
  private final int[] coreJobs;
  private final long soloTicks;
  private final long step;
  private final Workload core;

  /** Uses exact ticks wherever 64-bit arithmetic can hold them. */
  public Reduction(MultiprocessorInstance instance) {
    this(instance, Math.min(MOST_TICKS, MOST_AREA / instance.machines()));
  }

  /** Rounds durations up if their sum would be more than about {@code mostTicks}. */
  public Reduction(MultiprocessorInstance instance, long mostTicks) {
    this.instance = instance;
    List<Job> jobs = instance.jobs();
    clock = new Clock(jobs.stream().mapToDouble(Job::duration).toArray(), mostTicks);
    int[] sizes = jobs.stream().mapToInt(Job::size).toArray();
    long[] ticks = jobs.stream().mapToLong(job -> clock.ticks(job.duration())).toArray();
    int[] lasting = IntStream.range(0, ticks.length).filter(job -> ticks[job] > 0).toArray();
    int widest = instance.machines() - Arrays.stream(lasting).map(j -> sizes[j]).min().orElse(0);
    solo = Arrays.stream(lasting).filter(job -> sizes[job] > widest).toArray();
    coreJobs = Arrays.stream(lasting).filter(job -> sizes[job] <= widest).toArray();
    soloTicks = Arrays.stream(solo).mapToLong(job -> ticks[job]).sum();
    long divisor = Arrays.stream(coreJobs).mapToLong(j -> ticks[j]).reduce(0, Reduction::gcd);
    step = Math.max(1, divisor);
    core =
        new Workload(
            instance.machines(),
            Arrays.stream(coreJobs).map(job -> sizes[job]).toArray(),
            Arrays.stream(coreJobs).mapToLong(job -> ticks[job] / step).toArray());
  }

  /** The greatest common divisor of two numbers that are not negative. */
  public static long gcd(long first, long second) {
    return second == 0 ? first : gcd(second, first % second);
  }

  public Workload core() {
    return core;
  }

  /** The index in the instance of a job of the core. */
  public int indexOf(int coreJob) {
    return coreJobs[coreJob];
  }

  /** Whether no duration was rounded, so that a proof for the core is one for the instance. */
  public boolean isExact() {
    return clock.isExact();
  }

  /** The length of one of the core's ticks. */
  public double tick() {
    return clock.time(step);
  }

  /** The time that the jobs which run alone take together. */
  public double soloTime() {
    return clock.time(soloTicks);
  }

  /** The bound on the instance's makespan that a bound on the core's implies. */
  public double bound(long coreTicks) {
    return clock.bound(soloTicks + step * coreTicks);
  }

  /** The bound on the core's makespan that a bound on the instance's implies. */
  public long coreBound(double bound) {
    return Math.max(0, -Math.floorDiv(soloTicks - clock.ticksCovering(bound), step));
  }

  /** A floating-point solver's bound, less its likely error, then raised to a possible makespan. */
  public double solverBound(double bound) {
    double safe = Math.max(0, bound - Tolerance.EPSILON * Math.max(1, bound));
    return isExact() ? bound(coreBound(safe)) : safe;
  }

  /** The core's starts in a schedule that is no longer than the given checked one. */
  public long[] starts(Schedule schedule) {
    List<Run> runs = ScheduleChecks.onceEach(instance.jobs(), Job::id, schedule);
    return ListRule.starts(
        core,
        core.sorted(job -> true, Comparator.comparingDouble(j -> runs.get(coreJobs[j]).start())));
  }

  /** The whole schedule, with named machines, for these starts of the core. */
  public Schedule schedule(long[] starts) {
    Naming naming = new Naming(instance, clock);
    long now = 0;
    for (int job : solo) {
      long end = now + clock.ticks(instance.jobs().get(job).duration());
      naming.place(job, now, end);
      now = end;
    }
    for (int job : core.byStart(starts)) {
      long start = soloTicks + step * starts[job];
      naming.place(coreJobs[job], start, start + step * core.duration(job));
    }
    return naming.schedule();
  }
}
