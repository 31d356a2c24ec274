package dev.taut.problem.unrelated.search;

import dev.taut.problem.unrelated.assignment.Assignment;
import dev.taut.problem.unrelated.assignment.PricedRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The move: one machine runs one job fewer and another one more, and all jobs are assigned anew.
 *
 * @param from the machine that gives
 * @param to the machine that takes
 * @param leastChange the objective changes by at least this, as the current prices show
 */
record Transfer(int from, int to, double leastChange) {
  /** The transfers among the {@code breadth} likeliest givers and takers, the likeliest first. */
  static List<Transfer> promising(Assignment current, PricedRow row, int breadth) {
    int[] counts = current.counts();
    double[] prices = current.prices();
    double[] giving = new double[counts.length];
    double[] taking = new double[counts.length];
    for (int machine = 0; machine < counts.length; machine++) {
      int count = counts[machine];
      double value = row.machineValue(machine, count, prices);
      giving[machine] =
          count == 0
              ? Double.POSITIVE_INFINITY
              : row.machineValue(machine, count - 1, prices) - value;
      taking[machine] =
          count == prices.length
              ? Double.POSITIVE_INFINITY
              : row.machineValue(machine, count + 1, prices) - value;
    }
    List<Transfer> transfers = new ArrayList<>();
    List<Integer> takers = lowest(taking, breadth);
    for (int from : lowest(giving, breadth)) {
      for (int to : takers) {
        if (from != to) {
          transfers.add(new Transfer(from, to, giving[from] + taking[to]));
        }
      }
    }
    transfers.sort(Comparator.comparingDouble(Transfer::leastChange));
    return transfers;
  }

  /** The counts after this move. */
  int[] appliedTo(int[] counts) {
    int[] moved = counts.clone();
    moved[from]--;
    moved[to]++;
    return moved;
  }

  private static List<Integer> lowest(double[] changes, int most) {
    return IntStream.range(0, changes.length)
        .filter(machine -> Double.isFinite(changes[machine]))
        .boxed()
        .sorted(Comparator.comparingDouble(machine -> changes[machine]))
        .limit(most)
        .toList();
  }
}
