package dev.taut.problem.windows.check;

import dev.taut.api.Run;
import dev.taut.check.Checker;
import dev.taut.check.Conclusion;
import dev.taut.check.Leeway;
import dev.taut.check.ProofTree;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Fields;
import dev.taut.document.Words;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.WindowsInstance.Job;
import java.util.Arrays;
import java.util.List;

/** Checks a schedule against the problem's statement. */
public final class WindowsChecker implements Checker<WindowsInstance> {
  @Override
  public String objectiveName(WindowsInstance instance) {
    return "resource";
  }

  @Override
  public double check(WindowsInstance instance, Solution solution) {
    List<Job> jobs = instance.jobs();
    List<Run> runs = ScheduleChecks.onceEach(jobs, Job::id, solution.schedule());
    int[] order = ScheduleChecks.rising(runs.stream().mapToDouble(Run::start).toArray());
    return checkInOrder(
        Arrays.stream(order).mapToObj(jobs::get).toList(),
        Arrays.stream(order).mapToObj(runs::get).toList(),
        1 / instance.exponent());
  }

  /**
   * Returns the total resource of these jobs' runs, which are in order of time.
   *
   * @param power 1 / exponent
   * @throws Rejection if they break a rule
   */
  public static double checkInOrder(List<Job> jobs, List<Run> runs, double power) {
    Leeway leeway = new Leeway();
    double[] lengths = new double[runs.size()];
    double total = 0;
    double stated = 0;
    for (int at = 0; at < lengths.length; at++) {
      Job job = jobs.get(at);
      Run run = runs.get(at);
      checkTimes(job, run, leeway);
      // At late dates the times' binary and decimal differences cost visibly different amounts.
      double resource = ScheduleChecks.resource(run);
      double written = Leeway.length(run);
      double used = resource(job, run.length(), power);
      double usedAsWritten = written == run.length() ? used : resource(job, written, power);
      boolean binary = Math.abs(resource - used) < Math.abs(resource - usedAsWritten);
      lengths[at] = binary ? run.length() : written;
      used = binary ? used : usedAsWritten;
      Rejection.unless(Tolerance.same(resource, used), job.id(), "states the wrong resource");
      total += used;
      stated += resource;
    }
    ScheduleChecks.machinesNeverOverlap(runs, 1, lengths, leeway);
    Rejection.unless(Double.isFinite(total), () -> "the total resource overflows");
    Rejection.unless(
        Tolerance.same(stated, total), () -> "the resources that it states do not add up");
    new ExactTwin(jobs, runs, power).costsNoMoreThan(total, lengths);
    return total;
  }

  @Override
  public Conclusion recheck(WindowsInstance instance, String kind, Fields evidence) {
    return switch (kind) {
      case PriceCertificate.KIND ->
          PriceCertificate.recheck(instance.jobs(), instance.exponent(), evidence);
      case ProofTree.KIND -> OrderRules.recheck(instance, evidence);
      case NoFit.OVERLOAD -> NoFit.recheckOverload(instance.jobs(), evidence);
      case NoFit.CLASH -> NoFit.recheckClash(instance, evidence);
      default -> throw new Rejection("windows has no certificate of the kind " + Words.quote(kind));
    };
  }

  /** Returns what a job uses in this time, where the power is 1 / exponent. */
  public static double resource(Job job, double duration, double power) {
    return job.workload() == 0 ? 0 : job.workload() * Math.pow(duration, -power);
  }

  private static void checkTimes(Job job, Run run, Leeway leeway) {
    String id = job.id();
    double length = run.length();
    ScheduleChecks.holds(run, 1);
    Rejection.unless(length > 0, id, "takes no time");
    Rejection.unless(
        leeway.atMost(job.release(), run.start(), length), id, "starts before its release");
    Rejection.unless(leeway.atMost(run.end(), job.due(), length), id, "ends after its due date");
    Rejection.unless(
        leeway.lastsAtLeast(run, job.minDuration(), length), id, "is shorter than its minDuration");
    Rejection.unless(
        job.maxDuration().isEmpty()
            || leeway.lastsAtMost(run, job.maxDuration().getAsDouble(), length),
        id,
        "is longer than its maxDuration");
  }
}
