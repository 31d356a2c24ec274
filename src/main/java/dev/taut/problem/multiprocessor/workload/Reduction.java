package dev.taut.problem.multiprocessor.workload;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Tolerance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import dev.taut.problem.multiprocessor.check.CoreSplit;
import java.util.Comparator;
import java.util.List;

/** An instance's core, with the ways between its ticks and the instance's times. */
public final class Reduction extends CoreSplit {
  private final MultiprocessorInstance instance;

  public Reduction(MultiprocessorInstance instance) {
    super(instance);
    this.instance = instance;
  }

  /** For an engine whose integers hold fewer ticks than a long. */
  public Reduction(MultiprocessorInstance instance, long mostTicks) {
    super(instance, mostTicks);
    this.instance = instance;
  }

  /** The length of one of the core's ticks. */
  public double tick() {
    return clock.time(step);
  }

  /** The time that the jobs which run alone take together. */
  public double soloTime() {
    return clock.time(soloTicks);
  }

  /** The bound on the core's makespan that a bound on the instance's implies. */
  public long coreBound(double bound) {
    return Math.max(0, -Math.floorDiv(soloTicks - clock.ticksCovering(bound), step));
  }

  /** A floating-point solver's bound, less its likely error, then raised to a possible makespan. */
  public double solverBound(double bound) {
    double safe = Math.max(0, bound - Tolerance.amount(bound));
    return isExact() ? bound(coreBound(safe)) : safe;
  }

  /** The core's starts in a schedule that is no longer than the given checked one. */
  public long[] starts(Schedule schedule) {
    List<Run> runs = ScheduleChecks.onceEach(instance.jobs(), Job::id, schedule);
    return ListRule.starts(
        core(),
        core().sorted(job -> true, Comparator.comparingDouble(j -> runs.get(indexOf(j)).start())));
  }

  /** The whole schedule, with named machines, for these starts of the core(). */
  public Schedule schedule(long[] starts) {
    Naming naming = new Naming(instance, clock);
    long now = 0;
    for (int job : solo) {
      long end = now + clock.ticks(instance.jobs().get(job).duration());
      naming.place(job, now, end);
      now = end;
    }
    for (int job : core().byStart(starts)) {
      long start = soloTicks + step * starts[job];
      naming.place(indexOf(job), start, start + step * core().duration(job));
    }
    return naming.schedule();
  }
}
