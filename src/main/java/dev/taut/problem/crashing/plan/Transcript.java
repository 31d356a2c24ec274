package dev.taut.problem.crashing.plan;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Decimals;
import dev.taut.check.Leeway;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.CrashingChecker;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * Writes a list schedule in the instance's unit. With no whole ticks its sums are rounded, which a
 * high price can turn into a cost or a broken rule, so a few ways of rounding are tried and
 * checked.
 */
final class Transcript {
  private final ListSchedule plan;
  private final Activities project;

  Transcript(ListSchedule plan) {
    this.plan = plan.project().isMirrored() ? plan.mirror(plan.project().mirror()) : plan;
    project = this.plan.project();
  }

  /** Returns the schedule, unless no way of rounding keeps the rules; and tells of any loss. */
  Optional<Schedule> write(Runnable onLoss) {
    if (project.isWhole()) {
      return Optional.of(
          runs(job -> project.time(plan.start(job)), job -> project.time(plan.end(job))));
    }
    IntPredicate shortened = job -> plan.durations()[job] < project.longest()[job];
    Optional<Schedule> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (Supplier<Schedule> way :
        List.<Supplier<Schedule>>of(
            () -> added(Decimals::sum, job -> false),
            () -> added(Transcript::sumUp, job -> false),
            () -> added(Transcript::sumUp, shortened),
            () -> added(Transcript::sumUp, job -> true))) {
      Schedule schedule = way.get();
      double cost = cost(schedule);
      if (cost < least) {
        least = cost;
        best = Optional.of(schedule);
      }
      if (least - plan.cost() <= Tolerance.amount(plan.cost()) / 10) {
        return best;
      }
    }
    onLoss.run();
    return best;
  }

  /** Adds up the durations again; a trimmed job gives up all that rounding can have added. */
  private Schedule added(DoubleBinaryOperator plus, IntPredicate trimmed) {
    double[] starts = new double[project.jobs()];
    double[] ends = new double[project.jobs()];
    double[] freeAt = new double[project.machines()];
    for (int job : plan.order()) {
      int machine = plan.machine(job);
      starts[job] = machine == ListSchedule.NO_MACHINE ? 0 : freeAt[machine];
      for (int earlier : project.graph().before(job)) {
        starts[job] = Math.max(starts[job], ends[earlier]);
      }
      double trim = trimmed.test(job) ? 4 * project.rounding() : 0;
      ends[job] = plus.applyAsDouble(starts[job], project.clamp(job, plan.durations()[job] - trim));
      if (machine != ListSchedule.NO_MACHINE) {
        freeAt[machine] = ends[job];
      }
    }
    return runs(job -> starts[job], job -> ends[job]);
  }

  /** Returns the first double whose decimal is at least the sum of these two's. */
  private static double sumUp(double start, double length) {
    BigDecimal sum = Decimals.of(start).add(Decimals.of(length));
    double near = sum.doubleValue();
    return Decimals.of(near).compareTo(sum) < 0 ? Math.nextUp(near) : near;
  }

  private Schedule runs(IntToDoubleFunction start, IntToDoubleFunction end) {
    List<Run> runs = new ArrayList<>(project.jobs());
    for (CrashingInstance.Job job : project.instance().jobs()) {
      int at = runs.size();
      Run run =
          Run.of(
              job.id(),
              Math.max(0, plan.machine(at)) + 1,
              start.applyAsDouble(at),
              end.applyAsDouble(at));
      runs.add(run.withResource(job.resourceAt(Math.min(job.maxDuration(), Leeway.length(run)))));
    }
    return Schedule.of(runs);
  }

  private double cost(Schedule schedule) {
    try {
      return new CrashingChecker().check(project.instance(), Solution.of(schedule));
    } catch (Rejection rounded) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
