package dev.taut.problem.multiprocessor.definition;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Checker;
import dev.taut.check.Conclusion;
import dev.taut.check.Gap;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Fields;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import dev.taut.problem.multiprocessor.bound.Certificates;
import java.util.List;

/** The rules of the problem, and nothing else. */
final class MultiprocessorChecker implements Checker<MultiprocessorInstance> {
  @Override
  public String objectiveName(MultiprocessorInstance instance) {
    return "makespan";
  }

  @Override
  public double check(MultiprocessorInstance instance, Solution solution) {
    return objective(instance, solution.schedule());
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

  /**
   * Returns the makespan.
   *
   * @throws Rejection if the schedule breaks a rule
   */
  private static double objective(MultiprocessorInstance instance, Schedule schedule) {
    List<Run> runs = ScheduleChecks.onceEach(instance.jobs(), Job::id, schedule);
    double makespan = 0;
    for (int index = 0; index < runs.size(); index++) {
      Job job = instance.jobs().get(index);
      Run run = runs.get(index);
      ScheduleChecks.holds(run, job.size());
      // Far from 0, a double cannot hold an end to within the usual tolerance.
      double allowed = Math.max(Tolerance.EPSILON, 2 * Math.ulp(run.end()));
      Rejection.unless(
          Math.abs(run.length() - job.duration()) <= allowed,
          () ->
              "job "
                  + Words.quote(job.id())
                  + " runs for "
                  + Numbers.exact(run.length())
                  + ", not "
                  + Numbers.exact(job.duration()));
      makespan = Math.max(makespan, run.end());
    }
    ScheduleChecks.machinesNeverOverlap(runs, instance.machines());
    return makespan;
  }
}
