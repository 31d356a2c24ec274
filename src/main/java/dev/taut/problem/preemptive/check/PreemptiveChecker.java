package dev.taut.problem.preemptive.check;

import dev.taut.check.Checker;
import dev.taut.check.Conclusion;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.document.Fields;
import dev.taut.document.Words;
import dev.taut.problem.preemptive.PreemptiveInstance;

/** The trusted part of the problem. */
public final class PreemptiveChecker implements Checker<PreemptiveInstance> {
  @Override
  public String objectiveName(PreemptiveInstance instance) {
    return "makespan";
  }

  @Override
  public double check(PreemptiveInstance instance, Solution solution) {
    return PieceRules.makespan(instance, solution.schedule());
  }

  @Override
  public Conclusion recheck(PreemptiveInstance instance, String kind, Fields evidence) {
    Rejection.unless(
        kind.equals(Prices.KIND),
        () -> Words.quote(kind) + " is no kind of certificate for preemptive");
    ReleaseDates dates = new ReleaseDates(instance);
    return Conclusion.atLeast(
        Prices.read(instance.jobCount(), dates, evidence).bound(instance, dates));
  }

  @Override
  public boolean canBeInfeasible() {
    return false;
  }
}
