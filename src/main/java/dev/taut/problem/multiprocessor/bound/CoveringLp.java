package dev.taut.problem.multiprocessor.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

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

  /** A pooled pattern must gain this much, or the knapsack is asked. */
  private static final double LEAST_POOL_GAIN = 1e-6;

  /** A smaller pivot would magnify the errors in the inverse. */
  private static final double LEAST_PIVOT = 1e-7;

  /** A smaller entry of a column is what rounding left of 0. */
  private static final double RESIDUE = 1e-13;

  /** Demands that differ by multiples of this share keep the simplex from cycling. */
  private static final double PERTURBATION = 1e-10;

  private static final long MOST_CELLS = 30_000_000;
  private static final int MOST_ROWS = 1200;

  /** The most patterns that one knapsack adds to the pool, and the pool's size in rows. */
  private static final int PATTERNS_AT_ONCE = 40;

  private static final int POOL_PER_ROW = 30;

  /** The column of a row that is covered more than it need be. */
  private static final int[] SURPLUS = {};

  private final Knapsack knapsack;
  private final double[] demands;
  private final int rows;
  private final double[][] inverse;
  private final double[] usage;
  private final int[][] basis;
  private final double[] duals;
  private final double[] direction;

  /** Patterns met so far. Looking through them is far cheaper than a knapsack. */
  private final List<int[]> pool = new ArrayList<>();

  private long[] best;
  private double bestValue;

  private CoveringLp(Items items, int capacity, Knapsack knapsack) {
    this.knapsack = knapsack;
    demands = items.demands();
    rows = demands.length;
    inverse = new double[rows][rows];
    usage = new double[rows];
    basis = new int[rows][];
    duals = new double[rows];
    direction = new double[rows];
    best = new long[rows];
    for (int row = 0; row < rows; row++) {
      basis[row] = new int[Math.min(items.copies(row), capacity / items.length(row))];
      Arrays.fill(basis[row], row);
      inverse[row][row] = 1.0 / basis[row].length;
      duals[row] = inverse[row][row];
      usage[row] = demands[row] * (1 + PERTURBATION * (row * 37 % 101)) / basis[row].length;
    }
  }

  /** Returns the LP, unless it is too large to try. */
  static Optional<CoveringLp> of(Items items, int capacity) {
    int rows = items.count();
    if (rows == 0 || rows > MOST_ROWS || (long) rows * capacity > MOST_CELLS) {
      return Optional.empty();
    }
    return Optional.of(items.knapsack(capacity))
        .filter(knapsack -> knapsack.cells() <= MOST_CELLS)
        .map(knapsack -> new CoveringLp(items, capacity, knapsack));
  }

  /** The best item weights that {@link #solve} finds, all 0 if the LP is too large to try. */
  static long[] weights(
      Items items, int capacity, double useless, double enough, long effort, BooleanSupplier stop) {
    return of(items, capacity)
        .map(lp -> lp.solve(useless, enough, effort, stop).best)
        .orElseGet(() -> new long[items.count()]);
  }

  /**
   * Works towards the optimum.
   *
   * @param useless stop once the LP's value is known to be at most this
   * @param enough stop once the weights prove more than this
   * @param effort roughly the most arithmetic steps to spend
   */
  CoveringLp solve(double useless, double enough, long effort, BooleanSupplier stop) {
    long left = effort;
    for (long pivots = 0;
        pivots < 300L * rows && left > 0 && value() > useless && !stop.getAsBoolean();
        pivots++) {
      left -= (long) rows * rows / 2 + 4L * pool.size();
      int lowest = 0;
      for (int row = 0; row < rows; row++) {
        lowest = duals[row] < duals[lowest] ? row : lowest;
      }
      if (duals[lowest] < -LEAST_GAIN) {
        if (!enter(new int[] {lowest}, false)) {
          break;
        }
        continue;
      }
      int[] pattern = bestInPool();
      if (pattern.length == 0) {
        left -= knapsack.cells();
        pattern = price();
      }
      if (bestValue > enough || !enter(pattern, true)) {
        break;
      }
    }
    if (bestValue <= enough && value() > useless) {
      price();
    }
    return this;
  }

  /** Adds patterns that may be of use. */
  void suggest(List<int[]> patterns) {
    pool.addAll(patterns);
  }

  List<int[]> pool() {
    return pool;
  }

  /** Returns the patterns in use, each with how often it is. */
  List<Map.Entry<int[], Double>> solution() {
    return IntStream.range(0, rows)
        .filter(row -> basis[row].length > 0)
        .mapToObj(row -> Map.entry(basis[row], usage[row]))
        .toList();
  }

  double value() {
    double value = 0;
    for (int row = 0; row < rows; row++) {
      value += basis[row].length > 0 ? usage[row] : 0;
    }
    return value;
  }

  private int[] bestInPool() {
    int[] chosen = SURPLUS;
    double most = 1 + LEAST_POOL_GAIN;
    for (int[] pattern : pool) {
      double worth = worth(pattern);
      if (worth > most) {
        most = worth;
        chosen = pattern;
      }
    }
    return chosen;
  }

  private double worth(int[] pattern) {
    double worth = 0;
    for (int item : pattern) {
      worth += duals[item];
    }
    return worth;
  }

  /** Returns the best pattern, and pools the best ones that hold some other items. */
  private int[] price() {
    long[] weights = new long[rows];
    double covered = 0;
    for (int row = 0; row < rows; row++) {
      weights[row] = Math.round(Math.max(0, Math.min(2, duals[row])) * FULL);
      covered += weights[row] * demands[row];
    }
    long heaviest = knapsack.fill(weights);
    if (covered > bestValue * heaviest) {
      bestValue = covered / heaviest;
      best = weights;
    }
    if (pool.size() > POOL_PER_ROW * rows) {
      pool.sort(Comparator.comparingDouble(pattern -> -worth(pattern)));
      pool.subList(pool.size() / 2, pool.size()).clear();
    }
    BitSet held = new BitSet();
    IntStream.range(0, rows)
        .filter(item -> knapsack.with(item) > FULL)
        .boxed()
        .sorted(Comparator.comparingLong(item -> -knapsack.with(item)))
        .filter(item -> !held.get(item))
        .map(knapsack::pattern)
        .filter(pattern -> pattern.length > 0)
        .limit(PATTERNS_AT_ONCE)
        .forEach(
            pattern -> {
              pool.add(pattern);
              IntStream.of(pattern).forEach(held::set);
            });
    return knapsack.pattern(-1);
  }

  /** Pivots a pattern, or one item's surplus, into the basis; false if that would gain nothing. */
  private boolean enter(int[] items, boolean pattern) {
    double reducedCost = pattern ? 1 - worth(items) : worth(items);
    for (int row = 0; row < rows; row++) {
      double sum = 0;
      for (int item : items) {
        sum += inverse[row][item];
      }
      direction[row] = pattern ? sum : -sum;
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
    basis[leaving] = pattern ? items : SURPLUS;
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
