package dev.taut.problem.unrelated.search;

import dev.taut.problem.unrelated.assignment.Assignment;
import dev.taut.problem.unrelated.assignment.Opening;
import dev.taut.problem.unrelated.assignment.PricedRow;
import dev.taut.problem.unrelated.assignment.Workbench;
import dev.taut.scheduling.Neighbourhood;
import dev.taut.scheduling.TabuList;
import dev.taut.scheduling.TabuSearch;
import java.util.List;
import java.util.SplittableRandom;

/** Counts with their best assignment, and the transfers that lead away from them. */
final class CountNeighbourhood implements Neighbourhood {
  private static final int BREADTH = 12;
  private static final int MOST_TRIED = 12;
  private static final int GIVES = 0;
  private static final int TAKES = 1;

  private final Workbench bench;
  private final PricedRow row;
  private final SplittableRandom random;
  private final Assignment current;
  private final Assignment trial;
  private final Assignment chosen;
  private final Assignment best;
  private List<Transfer> transfers = List.of();
  private double cost;

  CountNeighbourhood(Workbench bench, Opening opening) {
    this.bench = bench;
    row = new PricedRow(bench.costs(), bench.watch());
    random = new SplittableRandom(bench.context().seed());
    current = new Assignment(bench.costs(), bench.watch());
    trial = new Assignment(bench.costs(), bench.watch());
    chosen = new Assignment(bench.costs(), bench.watch());
    best = new Assignment(bench.costs(), bench.watch());
    current.restart(opening.prices());
    moveTo(opening.counts());
  }

  @Override
  public double cost() {
    return cost;
  }

  /** Repairs the assignment for one transfer after another, until one improves. */
  @Override
  public void scan(TabuSearch search) {
    transfers = Transfer.promising(current, row, BREADTH);
    int tried = 0;
    for (int move = 0; move < transfers.size() && tried < MOST_TRIED; move++) {
      Transfer transfer = transfers.get(move);
      boolean isTabu =
          search.isTabu(TabuList.pair(GIVES, transfer.from()))
              || search.isTabu(TabuList.pair(TAKES, transfer.to()));
      double threshold = search.threshold(false);
      if (isTabu || cost + transfer.leastChange() >= threshold) {
        continue;
      }
      tried++;
      trial.copy(current);
      if (trial.solve(transfer.appliedTo(current.counts()), threshold)
          && trial.cost() < threshold) {
        search.consider(move, trial.cost(), false);
        chosen.copy(trial);
        if (chosen.cost() < cost) {
          return;
        }
      }
    }
  }

  @Override
  public void apply(long move, TabuList tabu) {
    Transfer transfer = transfers.get((int) move);
    current.copy(chosen);
    cost = current.cost();
    int longest = Math.min(BREADTH, bench.costs().machines()) / 2 + 1;
    tabu.forbid(TabuList.pair(TAKES, transfer.from()), 1 + random.nextInt(longest));
    tabu.forbid(TabuList.pair(GIVES, transfer.to()), 1 + random.nextInt(longest));
  }

  @Override
  public void improved() {
    best.copy(current);
    bench.offer(current.sequences());
  }

  /** Jumps from the best counts: a machine's cost need not be convex in its count. */
  @Override
  public boolean escape() {
    int machines = bench.costs().machines();
    if (machines == 1) {
      return false;
    }
    current.copy(best);
    int[] counts = bench.bestCounts().orElseGet(best::counts);
    for (int jumps = 1 + random.nextInt(3); jumps > 0; jumps--) {
      int from = random.nextInt(machines);
      int to = (from + 1 + random.nextInt(machines - 1)) % machines;
      int moved = Math.min(counts[from], 1 + random.nextInt(1 + random.nextInt(counts[from] + 1)));
      counts[from] -= moved;
      counts[to] += moved;
    }
    moveTo(counts);
    return true;
  }

  private void moveTo(int[] counts) {
    current.solve(counts, Double.POSITIVE_INFINITY);
    cost = current.cost();
  }
}
