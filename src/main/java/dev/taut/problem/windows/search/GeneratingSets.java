package dev.taut.problem.windows.search;

import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.TautString;
import dev.taut.problem.windows.timing.Timetable;
import dev.taut.scheduling.Neighbourhood;
import dev.taut.scheduling.TabuList;
import dev.taut.scheduling.TabuSearch;
import dev.taut.solver.Context;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The paper's neighbourhood. A job is critical if it starts at its release or ends at its due date.
 * Among the relaxed jobs next to it, one released earlier may move in front of it in the first
 * case, and one due later may move behind it in the second. Reversing a move is tabu.
 */
final class GeneratingSets implements Neighbourhood {
  private static final OrderChange INSERTION = new Insertion();

  private final Jobs jobs;
  private final int[] order;
  private final ToDoubleFunction<int[]> score;
  private final int tenure;
  private final Context context;
  private final TautString timing;
  private double cost;
  private long movesLeft;

  GeneratingSets(
      Jobs jobs,
      int[] order,
      ToDoubleFunction<int[]> score,
      int tenure,
      long moves,
      Context context) {
    this.jobs = jobs;
    this.order = order;
    this.score = score;
    this.tenure = tenure;
    this.context = context;
    movesLeft = moves;
    timing = new TautString(jobs);
    cost = timing.time(order);
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public void scan(TabuSearch search) {
    for (int at = 0; at < order.length && movesLeft > 0 && context.proceed(); at++) {
      int critical = order[at];
      if (timing.startsAtRelease(order, at)) {
        for (int other = at + 1; other < order.length && isRelaxed(other); other++) {
          if (jobs.release[order[other]] < jobs.release[critical]) {
            weigh(other, at, search);
          }
        }
      }
      if (timing.endsAtDue(order, at)) {
        for (int other = at - 1; other >= 0 && isRelaxed(other); other--) {
          if (jobs.due[order[other]] > jobs.due[critical]) {
            weigh(other, at, search);
          }
        }
      }
    }
  }

  @Override
  public void apply(long move, TabuList tabu) {
    int from = (int) (move >> Integer.SIZE);
    int to = (int) move;
    tabu.forbid(pair(from, to), tenure);
    INSERTION.apply(order, from, to);
    cost = timing.time(order);
    movesLeft--;
  }

  @Override
  public void improved() {
    boolean tooCoarse =
        cost < context.bestObjective()
            && !Timetable.offer(List.of(jobs), List.of(order), cost, context);
    boolean optimal = Double.isFinite(cost) && TightRuns.proveOptimal(jobs, order, timing);
    if (tooCoarse && (optimal || context.bestSolution().isEmpty())) {
      context.warn(Timetable.TOO_COARSE);
    }
    if (optimal) {
      context.claimBound(
          Math.min(Part.trusted(cost, timing.doubt(order)), context.bestObjective()));
      movesLeft = 0;
    }
  }

  private boolean isRelaxed(int at) {
    return !timing.startsAtRelease(order, at) && !timing.endsAtDue(order, at);
  }

  private long pair(int from, int to) {
    return TabuList.pair(Math.min(order[from], order[to]), Math.max(order[from], order[to]));
  }

  private void weigh(int from, int to, TabuSearch search) {
    if (context.proceed()) {
      INSERTION.apply(order, from, to);
      double after = score.applyAsDouble(order);
      INSERTION.apply(order, to, from);
      search.consider(TabuList.pair(from, to), after, search.isTabu(pair(from, to)));
    }
  }
}
