package dev.taut.problem.crashing.plan;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A schedule in ticks that keeps the links and the machine limit, though perhaps not the deadline.
 * It is made by list scheduling: each job in turn starts as soon as its predecessors have ended and
 * a machine is free. Listing any schedule's jobs by their starts delays none of them.
 */
public final class ListSchedule {
  /** The machine of a job that takes no time. */
  public static final int NO_MACHINE = -1;

  /** The warning for times whose last places keep a schedule or its proof out of reach. */
  public static final String TOO_MANY_DIGITS =
      "the numbers have more digits than can be computed with: round the times to fewer digits, or bring the longest and shortest times, and the highest and lowest prices, closer together";

  private final Activities project;
  private final int[] order;
  private final double[] durations;
  private final double[] starts;
  private final int[] machines;
  private final double makespan;

  /** Schedules the jobs in an order in which each comes after its predecessors. */
  public ListSchedule(Activities project, int[] order, double[] durations) {
    this.project = project;
    this.order = order;
    this.durations = durations;
    starts = new double[order.length];
    machines = new int[order.length];
    MachinePool pool = new MachinePool(project.machines());
    double last = 0;
    for (int job : order) {
      for (int earlier : project.graph().before(job)) {
        starts[job] = Math.max(starts[job], end(earlier));
      }
      machines[job] = NO_MACHINE;
      if (durations[job] > 0) {
        starts[job] = Math.max(starts[job], pool.earliest());
        machines[job] = pool.occupy(starts[job], end(job));
      }
      last = Math.max(last, end(job));
    }
    makespan = last;
  }

  /** Schedules the jobs by rising keys, such as start times, but each after its predecessors. */
  public static ListSchedule byKeys(Activities project, double[] keys, double[] durations) {
    double[] mended = keys.clone();
    int[] linked = project.graph().order();
    for (int job : linked) {
      for (int earlier : project.graph().before(job)) {
        mended[job] = Math.max(mended[job], mended[earlier]);
      }
    }
    return new ListSchedule(project, Ranking.sort(linked, mended), durations);
  }

  /** Reads a checked schedule, on whole ticks if the project has them. */
  public static ListSchedule of(Activities project, Schedule schedule) {
    List<Run> runs =
        ScheduleChecks.onceEach(project.instance().jobs(), CrashingInstance.Job::id, schedule);
    double[] keys = new double[runs.size()];
    double[] durations = new double[runs.size()];
    for (int job = 0; job < runs.size(); job++) {
      // Rounding both ends keeps the order of all events.
      double start = project.nearest(project.ticks(runs.get(job).start()));
      double end = project.nearest(project.ticks(runs.get(job).end()));
      keys[job] = project.isMirrored() ? -end : start;
      durations[job] = project.clamp(job, end - start);
    }
    return byKeys(project, keys, durations);
  }

  /** Returns this plan read backwards, as one for the mirror of its project. It is no longer. */
  public ListSchedule mirror(Activities mirror) {
    double[] keys = new double[order.length];
    Arrays.setAll(keys, job -> -end(job));
    return byKeys(mirror, keys, durations);
  }

  /** Like {@link #written}, but throws a {@link Rejection} where that is empty. */
  public Schedule schedule() {
    return written().orElseThrow(() -> new Rejection(TOO_MANY_DIGITS));
  }

  /** Returns the schedule in the instance's unit, unless doubles cannot hold it. */
  public Optional<Schedule> written() {
    return new Transcript(this).write(() -> {});
  }

  /** Offers this plan if it meets the deadline and beats the best so far. */
  public void offer(Context context) {
    if (meetsDeadline() && cost() < context.bestObjective() * (1 - CostLattice.NOISE)) {
      new Transcript(this).write(() -> context.warn(TOO_MANY_DIGITS)).ifPresent(context::offer);
    }
  }

  public Activities project() {
    return project;
  }

  public int[] order() {
    return order;
  }

  public double[] durations() {
    return durations;
  }

  public double start(int job) {
    return starts[job];
  }

  public double end(int job) {
    return starts[job] + durations[job];
  }

  /** Returns the job's machine from 0, or {@link #NO_MACHINE}. */
  public int machine(int job) {
    return machines[job];
  }

  /** Returns the first job on each machine that is used, in the list's order. */
  public int[] openers() {
    BitSet used = new BitSet();
    int[] openers = new int[project.machines()];
    int count = 0;
    for (int job : order) {
      if (machines[job] != NO_MACHINE && !used.get(machines[job])) {
        used.set(machines[job]);
        openers[count++] = job;
      }
    }
    return Arrays.copyOf(openers, count);
  }

  public double makespan() {
    return makespan;
  }

  public boolean meetsDeadline() {
    return project.meets(makespan);
  }

  public double cost() {
    return project.cost(durations);
  }
}
