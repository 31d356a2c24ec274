package dev.taut.problem.preemptive.definition;

import dev.taut.document.Faults;
import dev.taut.problem.Axis;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.PreemptiveInstance.Budget;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.bound.DeadlineSearch;
import dev.taut.problem.preemptive.dispatch.Workload;
import java.util.List;

/**
 * The total budget, with all amounts scaled alike. An instance with no money to scale gets it all
 * at its first release, as from {@code --budget}.
 */
final class BudgetAxis implements Axis<PreemptiveInstance> {
  @Override
  public String name() {
    return "budget";
  }

  @Override
  public boolean canBeTooTight() {
    return false;
  }

  /** Ends at the least total that pays for the cuts of the shortest makespan within reach. */
  @Override
  public Range range(PreemptiveInstance instance) {
    Workload rich = new Workload(at(instance, Faults.MAX_NUMBER));
    double[] cuts = new DeadlineSearch(rich, () -> true, prices -> {}).settle();
    double[] spending = rich.costByStage(cuts);
    double needed = 0;
    double available = 0;
    double share = 0;
    for (int stage = rich.stages() - 1; stage >= 0; stage--) {
      needed += spending[stage];
      available += rich.purse(stage);
      share = available > 0 ? Math.max(share, needed / available) : 0;
    }
    return new Range(0, Math.min(1, share) * Faults.MAX_NUMBER, 0);
  }

  @Override
  public PreemptiveInstance at(PreemptiveInstance instance, double total) {
    double given = instance.budgets().stream().mapToDouble(Budget::amount).sum();
    List<Budget> budgets =
        given > 0
            ? instance.budgets().stream()
                .map(one -> budget(one.time(), total * (one.amount() / given)))
                .toList()
            : List.of(
                budget(
                    instance.jobs().stream().mapToDouble(Job::release).min().orElseThrow(), total));
    return new PreemptiveInstance(
        instance.name(), instance.machines(), instance.mode(), budgets, instance.jobs());
  }

  private static Budget budget(double time, double amount) {
    return new Budget(time, amount < Faults.MIN_POSITIVE ? 0 : Math.min(amount, Faults.MAX_NUMBER));
  }
}
