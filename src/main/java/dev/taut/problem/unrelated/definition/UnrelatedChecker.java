package dev.taut.problem.unrelated.definition;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Checker;
import dev.taut.check.Conclusion;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Fields;
import dev.taut.document.Numbers;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.assignment.Sequences;
import dev.taut.problem.unrelated.bound.Certificates;
import dev.taut.problem.unrelated.check.JobField;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks a schedule against the problem's statement, and computes its objective. */
final class UnrelatedChecker implements Checker<UnrelatedInstance> {
  @Override
  public String objectiveName(UnrelatedInstance instance) {
    return "deviation plus resource cost";
  }

  @Override
  public double check(UnrelatedInstance instance, Solution solution) {
    return objective(instance, solution.schedule());
  }

  @Override
  public Conclusion recheck(UnrelatedInstance instance, String kind, Fields evidence) {
    return Certificates.recheck(instance, kind, evidence);
  }

  @Override
  public boolean canBeInfeasible() {
    return false;
  }

  private static double objective(UnrelatedInstance instance, Schedule schedule) {
    for (Run run : ScheduleChecks.onceEach(instance.jobs(), Job::id, schedule)) {
      ScheduleChecks.holds(run, 1);
    }
    ScheduleChecks.machinesNeverOverlap(schedule.runs(), instance.machines());
    Map<String, Integer> index = ScheduleChecks.index(instance.jobs(), Job::id);
    double total = 0;
    for (List<Run> lane : Sequences.of(schedule).values()) {
      total += checkLane(instance, lane, index);
    }
    return total;
  }

  /**
   * The distance between two jobs is the sum of the times between them, so each time counts once
   * for every pair that it separates. Subtracting the stated times instead would lose their
   * distances behind a very long first job.
   */
  private static double checkLane(
      UnrelatedInstance instance, List<Run> lane, Map<String, Integer> index) {
    double total = 0;
    double clock = 0;
    for (int position = 1; position <= lane.size(); position++) {
      Run run = lane.get(position - 1);
      Job job = instance.jobs().get(Objects.requireNonNull(index.get(run.job())));
      int machine = run.machines().get(0);
      double stated = ScheduleChecks.resource(run);
      double least = JobField.MIN_RESOURCE.of(job, machine);
      double most = JobField.MAX_RESOURCE.of(job, machine);
      Rejection.unless(
          Tolerance.atMost(least, stated) && Tolerance.atMost(stated, most),
          run.job(),
          "is outside its resource range");
      expect(run, "start", run.start(), clock);
      expect(
          run, "end", run.end(), clock + Sequences.time(instance, job, machine, position, stated));
      clock = run.end();
      // The tolerance on the range must not buy an objective below the optimum.
      double resource = Math.max(least, Math.min(most, stated));
      double before =
          instance.objective() == UnrelatedInstance.Objective.TADC ? position - 1 : position;
      total +=
          before
              * (lane.size() - before)
              * Sequences.time(instance, job, machine, position, resource);
      total += JobField.UNIT_COST.of(job, machine) * resource;
    }
    return total;
  }

  private static void expect(Run run, String verb, double stated, double expected) {
    if (!Tolerance.same(stated, expected)) {
      Rejection.unless(
          false,
          run.job(),
          "must " + verb + " at " + Numbers.exact(expected) + ", not " + Numbers.exact(stated));
    }
  }
}
