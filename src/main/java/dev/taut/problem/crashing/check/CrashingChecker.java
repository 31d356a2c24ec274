package dev.taut.problem.crashing.check;

import dev.taut.check.Checker;
import dev.taut.check.Conclusion;
import dev.taut.check.Interval;
import dev.taut.check.Outward;
import dev.taut.check.ProofTree;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.document.Fields;
import dev.taut.document.Words;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Checks a schedule against the problem's definition, and rechecks each kind of certificate. */
public final class CrashingChecker implements Checker<CrashingInstance> {
  @Override
  public String objectiveName(CrashingInstance instance) {
    return "cost";
  }

  @Override
  public double check(CrashingInstance instance, Solution solution) {
    return ScheduleRules.cost(instance, solution.schedule());
  }

  @Override
  public Conclusion recheck(CrashingInstance instance, String kind, Fields evidence) {
    Activities project = Activities.of(instance);
    return switch (kind) {
      case ShortestDeadline.KIND -> new ShortestDeadline(project, new Margins(project)).proves();
      case FlowBound.KIND -> withFixedCost(project, FlowBound.recheck(project, evidence));
      case ProofTree.KIND -> {
        double bound = WindowRules.recheck(project, evidence);
        yield bound > dearest(project)
            ? Conclusion.infeasible(
                "however the jobs are arranged, some moment needs more than "
                    + Words.count(project.machines(), "machine")
                    + ". "
                    + Postponement.least(project))
            : withFixedCost(project, bound);
      }
      case SlotBound.KIND -> {
        SlotBound slots = new SlotBound(project, evidence);
        double bound = slots.bound();
        yield bound > dearest(project)
            ? Conclusion.infeasible(slots.congestion())
            : withFixedCost(project, bound);
      }
      default ->
          throw new Rejection(Words.quote(kind) + " is not a kind of certificate for crashing");
    };
  }

  /** Returns at least what shortening every job fully would cost. */
  private static double dearest(Activities project) {
    double cost = 0;
    for (int job = 0; job < project.jobs(); job++) {
      double saved = Outward.addUp(project.longest()[job], -project.below(project.shortest()[job]));
      cost = Outward.addUp(cost, Outward.timesUp(project.prices()[job], saved));
    }
    return cost;
  }

  /** Raises a bound on the cost of shortening to a whole number of steps, and adds the rest. */
  private static Conclusion withFixedCost(Activities project, double bound) {
    BigDecimal cost = new BigDecimal(Math.max(0, bound));
    BigDecimal step = project.costStep();
    if (step.signum() > 0) {
      cost = cost.divide(step, 0, RoundingMode.CEILING).multiply(step);
    }
    // So far a rate has stood for the decimal that its inverse is written as, which may be more.
    double share = 1;
    for (Job job : project.instance().jobs()) {
      if (job.rate().isPresent()) {
        Interval rate = Interval.decimal(job.rate().getAsDouble());
        share =
            Math.min(share, Outward.overDown(1, rate.times(Interval.decimal(job.price())).high()));
      }
    }
    return Conclusion.atLeast(
        Outward.timesDown(share, Outward.down(cost.add(project.exactFixedCost()))));
  }
}
