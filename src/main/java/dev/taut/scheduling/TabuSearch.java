package dev.taut.scheduling;

import dev.taut.solver.Context;

/** The tabu loop: make the best move that is not tabu, or that beats the best solution seen. */
public final class TabuSearch {
  private final TabuList tabu = new TabuList();
  private double bestCost = Double.POSITIVE_INFINITY;
  private double chosenCost;
  private long chosen;

  /**
   * Searches until the context or the neighbourhood ends it.
   *
   * @param patience how many iterations may pass with no new best before an escape
   */
  public void run(Neighbourhood neighbourhood, Context context, long patience) {
    long stale = 0;
    keepIfBest(neighbourhood);
    while (context.nextIteration()) {
      tabu.advance();
      chosenCost = Double.POSITIVE_INFINITY;
      if (stale < patience) {
        neighbourhood.scan(this);
      }
      if (chosenCost < Double.POSITIVE_INFINITY) {
        neighbourhood.apply(chosen, tabu);
        stale++;
      } else if (context.proceed() && neighbourhood.escape()) {
        tabu.clear();
        stale = 0;
      } else {
        return;
      }
      if (keepIfBest(neighbourhood)) {
        stale = 0;
      }
    }
  }

  public boolean isTabu(long attribute) {
    return tabu.isTabu(attribute);
  }

  /** Returns the cost that a move must go below to be chosen, so that scoring can stop early. */
  public double threshold(boolean isTabu) {
    return isTabu ? Math.min(bestCost, chosenCost) : chosenCost;
  }

  /** Weighs a move that would lead to this cost. */
  public void consider(long move, double cost, boolean isTabu) {
    if (cost < threshold(isTabu)) {
      chosen = move;
      chosenCost = cost;
    }
  }

  /** Forgets the best cost, for a neighbourhood whose scale of costs has changed. */
  public void forgetBest() {
    bestCost = Double.POSITIVE_INFINITY;
  }

  private boolean keepIfBest(Neighbourhood neighbourhood) {
    boolean best = neighbourhood.cost() < bestCost;
    if (best) {
      bestCost = neighbourhood.cost();
      neighbourhood.improved();
    }
    return best;
  }
}
