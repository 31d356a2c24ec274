package dev.taut.problem.windows.definition;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Checker;
import dev.taut.check.Conclusion;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Fields;
import dev.taut.document.Words;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.bound.PriceCertificate;
import dev.taut.problem.windows.feasibility.Clash;
import dev.taut.problem.windows.feasibility.CrowdedStretch;
import java.util.List;

/** Checks a schedule against the problem's statement. */
public final class WindowsChecker implements Checker<WindowsInstance> {
  @Override
  public String objectiveName(WindowsInstance instance) {
    return "resource";
  }

  @Override
  public double check(WindowsInstance instance, Solution solution) {
    return objective(instance, solution.schedule());
  }

  @Override
  public Conclusion recheck(WindowsInstance instance, String kind, Fields evidence) {
    return switch (kind) {
      case PriceCertificate.KIND -> PriceCertificate.recheck(instance, evidence);
      case CrowdedStretch.KIND -> CrowdedStretch.recheck(instance, evidence);
      case Clash.KIND -> Clash.recheck(instance, evidence);
      default -> throw new Rejection("windows has no certificate of the kind " + Words.quote(kind));
    };
  }

  /** Returns the total resource, or throws a {@link Rejection}. */
  private static double objective(WindowsInstance instance, Schedule schedule) {
    List<Run> runs = ScheduleChecks.onceEach(instance.jobs(), Job::id, schedule);
    ScheduleChecks.machinesNeverOverlap(runs, 1);
    double total = 0;
    for (int index = 0; index < runs.size(); index++) {
      Job job = instance.jobs().get(index);
      Run run = runs.get(index);
      double length = run.length();
      ScheduleChecks.holds(run, 1);
      Rejection.unless(
          Tolerance.atMost(job.release(), run.start()), job.id(), "starts before its release");
      Rejection.unless(Tolerance.atMost(run.end(), job.due()), job.id(), "ends after its due date");
      Rejection.unless(length > 0, job.id(), "takes no time");
      Rejection.unless(
          Tolerance.atMost(job.minDuration(), length), job.id(), "is shorter than its minDuration");
      Rejection.unless(
          Tolerance.atMost(length, job.maxDuration().orElse(length)),
          job.id(),
          "is longer than its maxDuration");
      double used =
          job.workload() == 0 ? 0 : job.workload() * Math.pow(length, -1 / instance.exponent());
      Rejection.unless(
          Tolerance.same(ScheduleChecks.resource(run), used),
          job.id(),
          "states the wrong resource");
      total += used;
    }
    Rejection.unless(Double.isFinite(total), () -> "the total resource overflows");
    return total;
  }
}
