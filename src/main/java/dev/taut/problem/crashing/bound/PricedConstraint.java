package dev.taut.problem.crashing.bound;

import dev.taut.problem.crashing.check.Graph;
import java.util.ArrayList;
import java.util.List;

/** Something that every schedule keeps, and that the relaxation may break at a price. */
public sealed interface PricedConstraint {
  /** Returns by how many slots the column breaks the rule; not above 0 if it keeps it. */
  double excess(Column column);

  /** Adds this price per slot of excess. */
  void charge(double price, SlotPrices prices);

  /** The work between two times fits on the machines. */
  record Capacity(int from, int to) implements PricedConstraint {
    /** Returns about the same rule on a grid with this many times as many slots. */
    Capacity stretched(double factor) {
      return new Capacity((int) Math.round(from * factor), (int) Math.round(to * factor));
    }

    @Override
    public double excess(Column column) {
      return column.surplus[to] - column.surplus[from];
    }

    @Override
    public void charge(double price, SlotPrices prices) {
      for (int slot = from; slot < to; slot++) {
        prices.slots[slot] += price;
      }
    }
  }

  /** A weighted sum of the overlaps on some links is not above 0. */
  final class Order implements PricedConstraint {
    private final Graph graph;
    private final int[] links;
    private final double[] weights;

    Order(Graph graph, int[] links, double[] weights) {
      this.graph = graph;
      this.links = links;
      this.weights = weights;
    }

    @Override
    public double excess(Column column) {
      double sum = 0;
      for (int at = 0; at < links.length; at++) {
        sum += weights[at] * column.overlap(graph, links[at]);
      }
      return sum;
    }

    @Override
    public void charge(double price, SlotPrices prices) {
      for (int at = 0; at < links.length; at++) {
        prices.links[links[at]] += price * weights[at];
      }
    }
  }

  /**
   * Returns the rules to begin with: that the work after each of about so many times fits. They
   * make prices rise with time, which is how a tree's idle start shows. A graph that narrows again
   * gets the same from its other end.
   */
  static List<PricedConstraint> standing(ForestRelaxation relaxation, int count) {
    SlotGrid grid = relaxation.grid();
    int slots = grid.slots();
    List<PricedConstraint> rules = new ArrayList<>();
    if (relaxation.forest().looseLinks().length > 0) {
      for (int time = 0; time < slots; time += 1 + slots / Math.min(count, 48)) {
        rules.add(new Capacity(time, slots));
        if (time > 0) {
          rules.add(new Capacity(0, time));
        }
      }
      return rules;
    }
    // A tree's prices rise where it grows wide enough to fill the machines, so most times go there.
    int soonest = grid.filledAt(grid.project().shortest());
    int latest = Math.max(soonest, grid.filledAt(grid.project().longest()));
    int fine = 1 + (latest - soonest) / count;
    int coarse = 1 + slots / (grid.hasManyJobs() && latest < slots ? count / 6 : count);
    for (int time = 0; time < slots; ) {
      rules.add(new Capacity(time, slots));
      time =
          time < soonest
              ? Math.min(soonest, time + coarse)
              : time + (time < latest ? fine : coarse);
    }
    return rules;
  }
}
