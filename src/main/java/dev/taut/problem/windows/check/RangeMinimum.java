package dev.taut.problem.windows.check;

/** Finds the least of any run of values in logarithmic time: a segment tree of indices. */
public final class RangeMinimum {
  private final double[] values;
  private final int[] tree;

  public RangeMinimum(double[] values) {
    this.values = values;
    tree = new int[2 * values.length];
    for (int node = tree.length - 1; node > 0; node--) {
      tree[node] =
          node >= values.length ? node - values.length : lesser(tree[2 * node], tree[2 * node + 1]);
    }
  }

  /** Returns the index of a least value from first to last, both included. */
  public int among(int first, int last) {
    int least = first;
    for (int low = first + values.length, high = last + values.length;
        low <= high;
        low = (low + 1) / 2, high = (high - 1) / 2) {
      least = lesser(least, lesser(tree[low], tree[high]));
    }
    return least;
  }

  private int lesser(int one, int other) {
    return values[other] < values[one] ? other : one;
  }
}
