package dev.taut.problem.multiprocessor.bound;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The bounded knapsack problem, by dynamic programming: it finds the LP's next pattern. */
final class Knapsack {
  private final int capacity;
  private final int[] lengths;
  // Copies of an item come in bundles of 1, 2, 4, ..., each taken whole or not at all.
  private final int[] bundleItem;
  private final int[] bundleCopies;
  private final long[] heaviest;
  private final int[] copies;
  private long[] weights = {};
  private boolean[] taken = {};

  /** Item i takes up {@code lengths[i]} of the capacity and exists {@code copies[i]} times. */
  Knapsack(int capacity, int[] lengths, int[] copies) {
    this.capacity = capacity;
    this.lengths = lengths.clone();
    this.copies = copies.clone();
    IntStream.Builder items = IntStream.builder();
    IntStream.Builder counts = IntStream.builder();
    for (int item = 0; item < lengths.length; item++) {
      int left = Math.min(copies[item], capacity / lengths[item]);
      for (int bundle = 1; left > 0; left -= bundle, bundle *= 2) {
        items.add(item);
        counts.add(Math.min(bundle, left));
      }
    }
    bundleItem = items.build().toArray();
    bundleCopies = counts.build().toArray();
    heaviest = new long[capacity + 1];
  }

  /** The table cells that one solve fills. */
  long cells() {
    return (long) bundleItem.length * (capacity + 1);
  }

  /** Solves it for these weights, and returns the weight of a heaviest filling. */
  long fill(long[] weights) {
    this.weights = weights;
    taken = taken.length > 0 ? taken : new boolean[(int) cells()];
    Arrays.fill(heaviest, 0);
    for (int bundle = 0; bundle < bundleItem.length; bundle++) {
      int length = length(bundle);
      long weight = weights[bundleItem[bundle]] * bundleCopies[bundle];
      int row = bundle * (capacity + 1);
      for (int room = capacity; weight > 0 && room >= length; room--) {
        long with = heaviest[room - length] + weight;
        taken[row + room] = with > heaviest[room];
        heaviest[room] = Math.max(heaviest[room], with);
      }
    }
    return heaviest[capacity];
  }

  /** Returns the weight of the last filling's best pattern that leaves room for this item too. */
  long with(int item) {
    return weights[item] + heaviest[capacity - lengths[item]];
  }

  /**
   * Returns the items of a heaviest filling, each once for each copy. It holds the given item, if
   * that is not -1, and is empty if there are then too few copies of it.
   */
  int[] pattern(int forced) {
    IntStream.Builder items = IntStream.builder();
    int room = capacity;
    int spare = 0;
    if (forced >= 0) {
      items.add(forced);
      room -= lengths[forced];
      spare = copies[forced] - 1;
    }
    for (int bundle = bundleItem.length - 1; bundle >= 0; bundle--) {
      int item = bundleItem[bundle];
      if (weights[item] > 0 && room >= length(bundle) && taken[bundle * (capacity + 1) + room]) {
        IntStream.range(0, bundleCopies[bundle]).forEach(copy -> items.add(item));
        spare -= item == forced ? bundleCopies[bundle] : 0;
        room -= length(bundle);
      }
    }
    return spare < 0 ? new int[0] : items.build().toArray();
  }

  private int length(int bundle) {
    return lengths[bundleItem[bundle]] * bundleCopies[bundle];
  }
}
