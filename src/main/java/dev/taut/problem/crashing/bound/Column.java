package dev.taut.problem.crashing.bound;

import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Graph;

/**
 * A solution of the relaxation: times for all events, which may overload machines or break links.
 */
public final class Column {
  private final int[] times;
  private final double cost;
  private final boolean feasible;

  /** The work done by each time, less what the machines could have done. */
  final int[] surplus;

  public Column(SlotGrid grid, int[] times) {
    this.times = times;
    Activities project = grid.project();
    surplus = new int[grid.slots() + 1];
    double sum = grid.baseCost();
    for (int job = 0; job < project.jobs(); job++) {
      sum +=
          grid.price(job)
              * (grid.longest(job) - times[Windows.end(job)] + times[Windows.start(job)]);
      surplus[times[Windows.start(job)]]++;
      surplus[times[Windows.end(job)]]--;
    }
    cost = sum;
    boolean fits = true;
    for (int time = 0, extra = -project.machines(), total = 0; time < surplus.length; time++) {
      extra += surplus[time];
      surplus[time] = total;
      total += extra;
      fits &= extra <= 0;
    }
    for (int link = 0; fits && link < project.graph().links(); link++) {
      fits = overlap(project.graph(), link) <= 0;
    }
    feasible = fits;
  }

  public int[] times() {
    return times;
  }

  public double cost() {
    return cost;
  }

  /** Returns whether it is a schedule on the grid. */
  public boolean isFeasible() {
    return feasible;
  }

  int overlap(Graph graph, int link) {
    return times[Windows.end(graph.from(link))] - times[Windows.start(graph.to(link))];
  }
}
