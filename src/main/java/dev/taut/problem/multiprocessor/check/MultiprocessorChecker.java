package dev.taut.problem.multiprocessor.check;

import dev.taut.api.Run;
import dev.taut.check.Checker;
import dev.taut.check.Conclusion;
import dev.taut.check.Decimals;
import dev.taut.check.Gap;
import dev.taut.check.Leeway;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.document.Faults;
import dev.taut.document.Fields;
import dev.taut.document.Numbers;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import java.util.Arrays;
import java.util.List;

/** The rules of the problem, and nothing else. */
public final class MultiprocessorChecker implements Checker<MultiprocessorInstance> {
  @Override
  public String objectiveName(MultiprocessorInstance instance) {
    return "makespan";
  }

  @Override
  public double check(MultiprocessorInstance instance, Solution solution) {
    List<Run> runs = ScheduleChecks.onceEach(instance.jobs(), Job::id, solution.schedule());
    double[] durations = instance.jobs().stream().mapToDouble(Job::duration).toArray();
    double shortest =
        Arrays.stream(durations).filter(each -> each > 0).min().orElse(Faults.MIN_POSITIVE);
    double[] scales = Arrays.stream(durations).map(each -> Math.max(each, shortest)).toArray();
    Leeway leeway = new Leeway();
    double lastEnd = 0;
    for (int job = 0; job < durations.length; job++) {
      Run run = runs.get(job);
      ScheduleChecks.holds(run, instance.jobs().get(job).size());
      if (Leeway.length(run) != durations[job]
          && !(leeway.lastsAtLeast(run, durations[job], scales[job])
              && leeway.lastsAtMost(run, durations[job], scales[job]))) {
        String length = Numbers.exact(Leeway.length(run));
        Rejection.unless(
            false, run.job(), "runs for " + length + ", not " + Numbers.exact(durations[job]));
      }
      lastEnd = Math.max(lastEnd, run.end());
    }
    int[] byStart = ScheduleChecks.machinesNeverOverlap(runs, instance.machines(), scales, leeway);
    return Math.max(lastEnd, replay(runs, byStart, durations, instance.machines()));
  }

  /**
   * Returns the makespan when each machine runs its jobs in the given order for their true
   * durations. A gap that must be exact leaves borrowed time nothing that it may buy.
   */
  private static double replay(List<Run> runs, int[] order, double[] durations, int machineCount) {
    boolean decimal = new DurationTicks(durations, CoreSplit.MOST_TICKS).isExact();
    double[] freeAt = new double[machineCount + 1];
    for (int job : order) {
      double duration = durations[job];
      List<Integer> machines = duration > 0 ? runs.get(job).machines() : List.of();
      double start = 0;
      for (int slot = 0; slot < machines.size(); slot++) {
        start = Math.max(start, freeAt[machines.get(slot)]);
      }
      double end = decimal ? Decimals.sum(start, duration) : start + duration;
      for (int slot = 0; slot < machines.size(); slot++) {
        freeAt[machines.get(slot)] = end;
      }
    }
    return Arrays.stream(freeAt).max().orElseThrow();
  }

  @Override
  public Conclusion recheck(MultiprocessorInstance instance, String kind, Fields evidence) {
    return Conclusion.atLeast(Certificates.recheck(instance, kind, evidence));
  }

  @Override
  public Gap gap() {
    return Gap.EXACT;
  }

  @Override
  public boolean canBeInfeasible() {
    return false;
  }
}
