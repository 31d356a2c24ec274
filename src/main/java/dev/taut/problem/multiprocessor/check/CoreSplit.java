package dev.taut.problem.multiprocessor.check;

import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An instance cut down to its core. Jobs of length 0 need no place. A job that leaves no room for
 * the narrowest one runs alone, and may as well come first (Theorem 3.2). The core is the rest, in
 * ticks that divide all its durations.
 */
public class CoreSplit {
  static final long MOST_TICKS = 1L << 50;
  private static final long MOST_AREA = 1L << 60;

  protected final DurationTicks clock;
  protected final int[] solo;
  protected final long soloTicks;

  /** The clock's ticks in one of the core's. */
  protected final long step;

  private final int[] coreJobs;
  private final SizedJobs core;

  /** Uses exact ticks wherever 64-bit arithmetic can hold them. */
  public CoreSplit(MultiprocessorInstance instance) {
    this(instance, MOST_TICKS);
  }

  /** Rounds durations up if their sum would be more than about {@code mostTicks}. */
  protected CoreSplit(MultiprocessorInstance instance, long mostTicks) {
    List<Job> jobs = instance.jobs();
    double[] durations = jobs.stream().mapToDouble(Job::duration).toArray();
    clock = new DurationTicks(durations, Math.min(mostTicks, MOST_AREA / instance.machines()));
    int[] sizes = jobs.stream().mapToInt(Job::size).toArray();
    long[] ticks = Arrays.stream(durations).mapToLong(clock::ticks).toArray();
    int[] lasting = IntStream.range(0, ticks.length).filter(job -> ticks[job] > 0).toArray();
    int widest = instance.machines() - Arrays.stream(lasting).map(j -> sizes[j]).min().orElse(0);
    solo = Arrays.stream(lasting).filter(job -> sizes[job] > widest).toArray();
    coreJobs = Arrays.stream(lasting).filter(job -> sizes[job] <= widest).toArray();
    soloTicks = Arrays.stream(solo).mapToLong(job -> ticks[job]).sum();
    long divisor = Arrays.stream(coreJobs).mapToLong(j -> ticks[j]).reduce(0, DurationTicks::gcd);
    step = Math.max(1, divisor);
    core =
        new SizedJobs(
            instance.machines(),
            Arrays.stream(coreJobs).map(job -> sizes[job]).toArray(),
            Arrays.stream(coreJobs).mapToLong(job -> ticks[job] / step).toArray());
  }

  public final SizedJobs core() {
    return core;
  }

  /** The index in the instance of a job of the core. */
  public final int indexOf(int coreJob) {
    return coreJobs[coreJob];
  }

  /** Whether no duration was rounded, so that a proof for the core is one for the instance. */
  public final boolean isExact() {
    return clock.isExact();
  }

  /** The bound on the instance's makespan that a bound on the core's implies. */
  public final double bound(long coreTicks) {
    return clock.bound(soloTicks + step * coreTicks);
  }
}
