package dev.taut.problem.multiprocessor.bound;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The cutting-stock LP: cover each item's demand with as little use of knapsack patterns as
 * possible. Column generation inside a revised simplex, which only proposes weights: any weights
 * give a valid bound, so rounding here can weaken a bound but never falsify it.
 *
 * <p>It does not use GLOP, because the certified bound must come without a native library.
 */
final class CoveringLp {
  /** The weight of a full pattern. Many small divisors keep simple fractions exact. */
  private static final long FULL = 720_720L * 17 * 19 * 256;

  /** The relative error of the LP's value, most of it from the perturbed demands. */
  static final double NOISE = 2e-8;

  /** A pivot must gain this share of a pattern. */
  private static final double LEAST_GAIN = 1e-9;

  /** A smaller pivot would magnify the errors in the inverse. */
  private static final double LEAST_PIVOT = 1e-7;

  /** A smaller entry of a column is what rounding left of 0. */
  private static final double RESIDUE = 1e-13;

  /** Demands that differ by multiples of this share keep the simplex from cycling. */
  private static final double PERTURBATION = 1e-10;

  private static final long MOST_CELLS = 30_000_000;
  private static final int MOST_ROWS = 1200;

  private final Knapsack knapsack;
  private final double[] demands;
  private final int rows;
  private final double[][] inverse;
  private final double[] usage;
  private final boolean[] isPattern;
  private final double[] duals;
  private final double[] direction;

  private CoveringLp(Knapsack knapsack, double[] demands, int[] mostAlone) {
    this.knapsack = knapsack;
    this.demands = demands;
    rows = demands.length;
    inverse = new double[rows][rows];
    usage = new double[rows];
    isPattern = new boolean[rows];
    duals = new double[rows];
    direction = new double[rows];
    for (int row = 0; row < rows; row++) {
      inverse[row][row] = 1.0 / mostAlone[row];
      duals[row] = inverse[row][row];
      usage[row] = demands[row] * (1 + PERTURBATION * (row * 37 % 101)) / mostAlone[row];
      isPattern[row] = true;
    }
  }

  /**
   * The best item weights found, all 0 if the LP is too large to try.
   *
   * @param useless stop once the LP's value is known to be at most this
   * @param enough stop once the weights prove more than this
   * @param effort roughly the most arithmetic steps to spend
   */
  static long[] weights(
      Items items, int capacity, double useless, double enough, long effort, BooleanSupplier stop) {
    int rows = items.count();
    if (rows == 0 || rows > MOST_ROWS || (long) rows * capacity > MOST_CELLS) {
      return new long[rows];
    }
    Knapsack knapsack = items.knapsack(capacity);
    if (knapsack.cells() > MOST_CELLS) {
      return new long[rows];
    }
    int[] mostAlone = new int[rows];
    Arrays.setAll(mostAlone, row -> Math.min(items.copies(row), capacity / items.length(row)));
    long rounds = Math.min(100L * rows, effort / (knapsack.cells() + (long) rows * rows));
    return new CoveringLp(knapsack, items.demands(), mostAlone)
        .solve(useless, enough, rounds, stop);
  }

  private long[] solve(double useless, double enough, long rounds, BooleanSupplier stop) {
    long[] best = new long[rows];
    double bestValue = 0;
    long[] weights = new long[rows];
    int[] column = new int[rows];
    boolean[] scratch = new boolean[(int) knapsack.cells()];
    for (long round = 0; round < rounds && value() > useless && !stop.getAsBoolean(); round++) {
      int lowest = 0;
      double covered = 0;
      for (int row = 0; row < rows; row++) {
        lowest = duals[row] < duals[lowest] ? row : lowest;
        weights[row] = Math.round(Math.max(0, Math.min(2, duals[row])) * FULL);
        covered += weights[row] * demands[row];
      }
      boolean surplus = duals[lowest] < -LEAST_GAIN;
      if (surplus) {
        Arrays.fill(column, 0);
        column[lowest] = -1;
      } else {
        long heaviest = knapsack.fill(weights, column, scratch);
        if (covered > bestValue * heaviest) {
          bestValue = covered / heaviest;
          System.arraycopy(weights, 0, best, 0, rows);
        }
      }
      if (bestValue > enough || !enter(column, !surplus)) {
        break;
      }
    }
    return best;
  }

  private double value() {
    double value = 0;
    for (int row = 0; row < rows; row++) {
      value += isPattern[row] ? usage[row] : 0;
    }
    return value;
  }

  /** Pivots the column into the basis; false if that would gain nothing. */
  private boolean enter(int[] column, boolean pattern) {
    double reducedCost = pattern ? 1 : 0;
    Arrays.fill(direction, 0);
    for (int item = 0; item < rows; item++) {
      reducedCost -= duals[item] * column[item];
      for (int row = 0; column[item] != 0 && row < rows; row++) {
        direction[row] += inverse[row][item] * column[item];
      }
    }
    int leaving = leavingRow();
    if (reducedCost > -LEAST_GAIN || leaving < 0) {
      return false;
    }
    double[] pivotRow = inverse[leaving];
    usage[leaving] /= direction[leaving];
    for (int item = 0; item < rows; item++) {
      pivotRow[item] /= direction[leaving];
      duals[item] += reducedCost * pivotRow[item];
    }
    for (int row = 0; row < rows; row++) {
      double factor = direction[row];
      if (row != leaving && Math.abs(factor) > RESIDUE) {
        usage[row] = Math.max(0, usage[row] - factor * usage[leaving]);
        double[] changed = inverse[row];
        for (int item = 0; item < rows; item++) {
          changed[item] -= factor * pivotRow[item];
        }
      }
    }
    isPattern[leaving] = pattern;
    return true;
  }

  private int leavingRow() {
    int leaving = -1;
    for (int row = 0; row < rows; row++) {
      if (direction[row] > LEAST_PIVOT
          && (leaving < 0 || usage[row] * direction[leaving] < usage[leaving] * direction[row])) {
        leaving = row;
      }
    }
    return leaving;
  }
}
