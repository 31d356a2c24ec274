package dev.taut.problem.preemptive.definition;

import dev.taut.check.Checker;
import dev.taut.check.Conclusion;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.document.Fields;
import dev.taut.document.Words;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.bound.Prices;

/** The trusted part of the problem. */
final class PreemptiveChecker implements Checker<PreemptiveInstance> {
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
    Workload workload = new Workload(instance);
    return Conclusion.atLeast(Prices.read(workload, evidence).bound(workload));
  }
}
