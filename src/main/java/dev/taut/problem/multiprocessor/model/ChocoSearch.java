package dev.taut.problem.multiprocessor.model;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMiddle;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.selectors.variables.Smallest;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * How Choco branches. On few jobs it orders the pairs that cannot overlap and then halves the
 * starts, which gives short learned clauses. On many it builds schedules from left to right.
 */
final class ChocoSearch {
  private static final int FEW_JOBS = 40;
  private static final int FAILS_PER_RESTART = 100;

  private ChocoSearch() {}

  static void install(Model model, SizedJobs core, IntVar[] starts, IntVar makespan) {
    int[] jobs = core.widestFirst(job -> true);
    IntVar[] widestFirst = Arrays.stream(jobs).mapToObj(job -> starts[job]).toArray(IntVar[]::new);
    List<AbstractStrategy<?>> stages = new ArrayList<>();
    if (jobs.length > FEW_JOBS) {
      stages.add(Search.intVarSearch(new Smallest(), new IntDomainMin(), widestFirst));
    } else {
      IntVar[] orders = postOrders(model, core, starts, jobs);
      if (orders.length > 0) {
        stages.add(Search.domOverWDegSearch(orders));
      }
      stages.add(
          Search.lastConflict(
              Search.intVarSearch(
                  new DomOverWDeg<>(widestFirst, 0),
                  new IntDomainMiddle(IntDomainMiddle.FLOOR),
                  DecisionOperatorFactory.makeIntSplit(),
                  widestFirst),
              1));
      model
          .getSolver()
          .setLubyRestart(
              FAILS_PER_RESTART, new FailCounter(model, FAILS_PER_RESTART), Integer.MAX_VALUE);
    }
    stages.add(Search.inputOrderLBSearch(makespan));
    model.getSolver().setSearch(stages.toArray(AbstractStrategy<?>[]::new));
  }

  /** Returns a variable for each pair that cannot overlap. Identical jobs start in their order. */
  private static IntVar[] postOrders(Model model, SizedJobs core, IntVar[] starts, int[] jobs) {
    List<IntVar> orders = new ArrayList<>();
    for (int rank = 1; rank < jobs.length; rank++) {
      int job = jobs[rank];
      if (core.size(jobs[rank - 1]) == core.size(job)
          && core.duration(jobs[rank - 1]) == core.duration(job)) {
        model.arithm(starts[jobs[rank - 1]], "<=", starts[job]).post();
      }
      for (int other : Arrays.copyOf(jobs, rank)) {
        if (core.size(job) + core.size(other) > core.machines()) {
          BoolVar first = model.boolVar();
          model
              .arithm(starts[other], "-", starts[job], ">=", (int) core.duration(job))
              .reifyWith(first);
          model
              .arithm(starts[job], "-", starts[other], ">=", (int) core.duration(other))
              .impliedBy(first.not());
          orders.add(first);
        }
      }
    }
    return orders.toArray(IntVar[]::new);
  }
}
