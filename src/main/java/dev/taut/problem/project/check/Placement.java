package dev.taut.problem.project.check;

import dev.taut.api.Run;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Node;
import dev.taut.problem.project.Job;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;

/**
 * All that a schedule decides, by job: its start and end in ticks, and its mode from 0.
 *
 * @param network the project
 * @param start when each job starts
 * @param end when each job ends
 * @param mode each job's mode
 */
public record Placement(Network network, long[] start, long[] end, int[] mode) {
  /**
   * Reads the decisions of a solution.
   *
   * @throws Rejection if a job does not run once, is off the steps, or names no mode of its own
   */
  public static Placement of(Network network, Solution solution) {
    ScheduleChecks.onceEach(network.jobs, Job::id, solution.schedule());
    int count = network.count;
    Placement placement = new Placement(network, new long[count], new long[count], new int[count]);
    double step = network.step.doubleValue();
    for (int at = 0; at < count; at++) {
      Run run = solution.runs().get(at);
      int job = Objects.requireNonNull(network.index.get(run.job()));
      placement.start[job] = tick(network, step, run, run.start());
      placement.end[job] = tick(network, step, run, run.end());
      placement.mode[job] = mode(network.jobs.get(job), solution.value(ProjectChecker.MODE, at));
    }
    return placement;
  }

  public long makespan() {
    return Arrays.stream(end).max().orElse(0);
  }

  /** Returns by how many ticks a job is shortened. */
  public long cut(int job) {
    return network.longest[job][mode[job]] - (end[job] - start[job]);
  }

  /** Returns by how many ticks a job ends after its target. */
  public long late(int job) {
    return Math.max(0, end[job] - network.target[job]);
  }

  /** Returns a job's cost, at the prices as written. */
  public BigDecimal cost(int job) {
    return network.costs.truly(job, mode[job], cut(job), late(job));
  }

  private static long tick(Network network, double step, Run run, double time) {
    long tick = Math.round(time / step);
    Rejection.unless(tick >= 0 && tick < Network.NEVER, run.job(), "has impossible times");
    if (!(Math.abs(time - network.time(tick)) <= Tolerance.time(time, step))) {
      Rejection.unless(false, run.job(), "is off the steps of " + network.step.toPlainString());
    }
    return tick;
  }

  private static int mode(Job job, Node stated) {
    double number =
        stated instanceof Node.Num given
            ? given.value()
            : stated == Node.Word.NULL && !job.hasModes() ? 1 : 0;
    Rejection.unless(
        number >= 1 && number <= job.modes().size() && number == Math.rint(number),
        job.id(),
        "names no mode of its own");
    return (int) number - 1;
  }
}
