package dev.taut.problem.crashing.check;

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
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.bound.FlowPrices;
import dev.taut.problem.crashing.bound.Margins;
import dev.taut.problem.crashing.bound.ShortestDeadline;
import dev.taut.problem.crashing.bound.SlotPrices;
import dev.taut.problem.crashing.plan.Activities;
import dev.taut.problem.crashing.plan.CostLattice;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks a schedule against the problem's definition, and nothing else. */
public final class CrashingChecker implements Checker<CrashingInstance> {
  @Override
  public String objectiveName(CrashingInstance instance) {
    return "cost";
  }

  @Override
  public double check(CrashingInstance instance, Solution solution) {
    return objective(instance, solution.schedule());
  }

  @Override
  public Conclusion recheck(CrashingInstance instance, String kind, Fields evidence) {
    Activities project = Activities.of(instance);
    Conclusion proven =
        switch (kind) {
          case ShortestDeadline.KIND ->
              new ShortestDeadline(project, new Margins(project)).proves();
          case FlowPrices.KIND -> Conclusion.atLeast(FlowPrices.read(project, evidence).bound());
          case SlotPrices.KIND -> SlotPrices.recheck(project, evidence);
          default ->
              throw new Rejection(Words.quote(kind) + " is not a kind of certificate for crashing");
        };
    return proven.isInfeasible()
        ? proven
        : Conclusion.atLeast(new CostLattice(project).roundUp(proven.bound()));
  }

  /** Returns the total resource. */
  private static double objective(CrashingInstance instance, Schedule schedule) {
    List<Job> jobs = instance.jobs();
    List<Run> runs = ScheduleChecks.onceEach(jobs, Job::id, schedule);
    ScheduleChecks.machinesNeverOverlap(runs, instance.machines().orElse(jobs.size()));
    Map<String, Integer> index = ScheduleChecks.index(jobs, Job::id);
    double total = 0;
    for (int at = 0; at < jobs.size(); at++) {
      Job job = jobs.get(at);
      Run run = runs.get(at);
      ScheduleChecks.holds(run, 1);
      Rejection.unless(
          Tolerance.atMost(job.minDuration(), run.length()),
          job.id(),
          "is shorter than its minDuration");
      Rejection.unless(
          Tolerance.atMost(run.length(), job.maxDuration()),
          job.id(),
          "is longer than its maxDuration");
      Rejection.unless(
          Tolerance.atMost(run.end(), instance.deadline()), job.id(), "ends after the deadline");
      for (String id : job.after()) {
        if (!Tolerance.atMost(runs.get(Objects.requireNonNull(index.get(id))).end(), run.start())) {
          Rejection.unless(false, job.id(), "starts before " + Words.quote(id) + " ends");
        }
      }
      double used = job.resourceAt(length(run));
      double allowed = Tolerance.EPSILON * Math.max(1, Math.max(used, job.price()));
      Rejection.unless(
          Math.abs(ScheduleChecks.resource(run) - used) <= allowed,
          job.id(),
          "states the wrong resource");
      total += Math.max(0, used);
    }
    // The last digit of a long sum is noise, and would spoil a price such as 1242.07.
    return new BigDecimal(total).round(new MathContext(15)).doubleValue();
  }

  /** Returns the difference of the run's times as the decimals that they are written as. */
  public static double length(Run run) {
    // In binary, 0.3 - 0.1 falls short of 0.2, and a high price would make that a cost.
    boolean whole = run.start() == Math.rint(run.start()) && run.end() == Math.rint(run.end());
    return whole
        ? run.length()
        : BigDecimal.valueOf(run.end()).subtract(BigDecimal.valueOf(run.start())).doubleValue();
  }
}
