package dev.taut.problem.multiprocessor.definition;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.core.Rejection;
import dev.taut.core.ScheduleChecks;
import dev.taut.core.Tolerance;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import java.util.List;

/** The rules of the problem, and nothing else. */
final class Checker {
  private Checker() {}

  /**
   * Returns the makespan.
   *
   * @throws Rejection if the schedule breaks a rule
   */
  static double makespan(MultiprocessorInstance instance, Schedule schedule) {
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
