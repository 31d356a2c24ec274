package dev.taut.problem.windows.exact;

import dev.taut.check.Gap;
import dev.taut.check.Tolerance;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.search.Incumbent;
import dev.taut.problem.windows.search.Part;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Closes each part of the horizon by three exact searches that share its best order and bound: a
 * tree on nested pairs, and a sweep from each end. The workers take them in turns.
 */
public final class BranchAndBound implements Solver<WindowsInstance> {
  /** A duration below this share of the horizon has too few digits left to prove anything with. */
  private static final double SHORTEST_SHARE = 1e-9;

  /** Reporting takes linear time, so it waits for this much work per job. */
  private static final int WORK_PER_REPORT = 10;

  private static final int CHEAPLY_PROVED = 12;
  private static final int MOST_PROVED = 5_000;

  @Override
  public String name() {
    return "bnb";
  }

  @Override
  public String description() {
    return "branch and bound on the preemptive relaxation, by nested pairs and by sets of jobs done";
  }

  @Override
  public boolean parallel() {
    return true;
  }

  @Override
  public void solve(WindowsInstance instance, Context context) {
    boolean proves = context.worker() == 0 && instance.jobCount() <= MOST_PROVED;
    boolean proved =
        proves
            && !context.wantsProof()
            && instance.jobCount() <= CHEAPLY_PROVED
            && OrderProof.certify(instance, OrderProof.CHEAP_NUMBERS, context);
    double unproved =
        Incumbent.start(instance, context)
            .map(incumbent -> search(incumbent, instance.jobCount(), context))
            .orElse(0.0);
    if (proves && context.wantsProof()) {
      proved = OrderProof.certify(instance, OrderProof.MOST_NUMBERS, context);
    }
    if (!proved
        && !Gap.TOLERANT.isClosed(context.bestObjective(), context.bestBound())
        && unproved > Tolerance.amount(context.bestObjective())) {
      context.warn(
          "some jobs are too short beside the longest windows for the search to prove an optimum;"
              + " narrow those windows, or round the data");
    }
  }

  /** Returns how much of the cost no search of its own can prove. */
  private static double search(Incumbent incumbent, int jobCount, Context context) {
    Attacks fresh = new Attacks(plan(incumbent, context));
    Attacks attacks = context.shared(Attacks.class, () -> fresh);
    int openParts = incumbent.openParts().size();
    double unreported = 0;
    while (context.nextIteration()) {
      Attack attack = attacks.take().orElse(null);
      if (attack == null) {
        break;
      }
      unreported -= attack.spent();
      boolean more = attack.step(openParts, context::proceed);
      unreported += attack.spent();
      if (more) {
        attacks.giveBack(attack);
      }
      if (unreported > (double) WORK_PER_REPORT * jobCount
          || (openParts == 1 && attack.part().isClosed())) {
        report(incumbent, context);
        openParts = incumbent.openParts().size();
        unreported = 0;
      }
    }
    report(incumbent, context);
    return incumbent.parts().stream()
        .filter(part -> part.isClosed() || !canSearch(part, context))
        .mapToDouble(part -> part.cost() - part.safeBound())
        .sum();
  }

  private static List<Attack> plan(Incumbent incumbent, Context context) {
    List<Attack> attacks = new ArrayList<>();
    for (Part part : incumbent.parts()) {
      if (canSearch(part, context) && !part.isClosed()) {
        attacks.add(new PairTree(part));
        attacks.addAll(WideningSweeps.fromBothEnds(part));
      }
    }
    return attacks;
  }

  /** Returns whether doubles have digits enough for the durations of the relaxation. */
  private static boolean canSearch(Part part, Context context) {
    Jobs jobs = part.jobs;
    double shortest = Arrays.stream(part.relaxed(context::proceed).durations()).min().orElseThrow();
    return shortest >= SHORTEST_SHARE * Math.max(1, jobs.power) * jobs.horizon;
  }

  private static void report(Incumbent incumbent, Context context) {
    double bound = incumbent.parts().stream().mapToDouble(Part::safeBound).sum();
    incumbent.exchange(context);
    if (bound > context.bestBound()) {
      context.claimBound(Math.min(bound, context.bestObjective()));
    }
  }
}
