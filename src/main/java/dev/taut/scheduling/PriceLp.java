package dev.taut.scheduling;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The prices at which the cheapest of the columns met so far is dearest: maximise v ≤ 0 subject to
 * v ≤ cost + excess · prices for each column, with prices ≥ 0. Among equals it takes low prices.
 *
 * <p>It is a dense dual simplex of our own, since the bound must work with no native library, and
 * branch and bound solves thousands of these tiny programs a second. An error here can only weaken
 * a bound, as the bound is computed from the prices.
 */
public final class PriceLp {
  private static final double LEAST_TILT = 1e-9;
  private static final double FEASIBLE = 1e-11;
  private static final double SMALLEST_PIVOT = 1e-9;
  private static final double TIE = 1e-12;
  private static final int MOST_PIVOTS = 500;

  // Variables: the prices, then the shortfall -v, then each column's slack. A row gives a basic
  // variable in terms of the others, with its constant last.
  private final int shortfall;
  private final int constant;
  private final int[] nonBasic;
  private final double[] objective;
  private double[][] rows = new double[16][];
  private int[] basic = new int[16];
  private int size;

  public PriceLp(int prices) {
    this(prices, LEAST_TILT);
  }

  /** Maximises v less the tilt times the sum of the prices. */
  public PriceLp(int prices, double tilt) {
    shortfall = prices;
    constant = prices + 1;
    nonBasic = IntStream.rangeClosed(0, prices).toArray();
    objective = new double[constant + 1];
    Arrays.fill(objective, 0, prices, tilt);
    objective[shortfall] = 1;
  }

  public void add(double cost, double[] excess) {
    double[] row = new double[constant + 1];
    row[constant] = cost;
    for (int at = 0; at < constant; at++) {
      row[at] = coefficient(nonBasic[at], excess);
    }
    for (int at = 0; at < size; at++) {
      addMultiple(row, coefficient(basic[at], excess), rows[at]);
    }
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      basic = Arrays.copyOf(basic, 2 * size);
    }
    rows[size] = row;
    basic[size] = constant + size;
    size++;
  }

  /** Fills in the best prices, and returns v. */
  public double solve(double[] prices) {
    for (int pivots = 0; pivots < Math.max(MOST_PIVOTS, 4 * size); pivots++) {
      int leaving = 0;
      for (int at = 1; at < size; at++) {
        leaving = rows[at][constant] < rows[leaving][constant] ? at : leaving;
      }
      int entering = rows[leaving][constant] < -FEASIBLE ? entering(rows[leaving]) : -1;
      if (entering < 0) {
        break;
      }
      pivot(leaving, entering);
    }
    Arrays.fill(prices, 0);
    double value = 0;
    for (int at = 0; at < size; at++) {
      double level = rows[at][constant] > 0 && rows[at][constant] < 1e30 ? rows[at][constant] : 0;
      if (basic[at] < shortfall) {
        prices[basic[at]] = level;
      } else if (basic[at] == shortfall) {
        value = -level;
      }
    }
    return value;
  }

  /** Returns each column's dual value. They add up to 1 where v is below 0. */
  public double[] weights() {
    double[] weights = new double[size];
    for (int at = 0; at < constant; at++) {
      if (nonBasic[at] >= constant) {
        weights[nonBasic[at] - constant] = objective[at];
      }
    }
    return weights;
  }

  private double coefficient(int variable, double[] excess) {
    return variable < shortfall ? excess[variable] : variable == shortfall ? 1 : 0;
  }

  /** Harris's ratio test: the largest pivot among the near ties. */
  private int entering(double[] row) {
    double ratio = Double.POSITIVE_INFINITY;
    for (int at = 0; at < constant; at++) {
      double cost = (objective[at] > 0 ? objective[at] : 0) + TIE;
      if (row[at] > SMALLEST_PIVOT && cost < ratio * row[at]) {
        ratio = cost / row[at];
      }
    }
    int best = -1;
    for (int at = 0; at < constant; at++) {
      if (row[at] > SMALLEST_PIVOT
          && objective[at] <= ratio * row[at]
          && (best < 0 || row[at] > row[best])) {
        best = at;
      }
    }
    return best;
  }

  private void pivot(int leaving, int entering) {
    double[] pivotRow = rows[leaving];
    double inverse = 1 / pivotRow[entering];
    for (int at = 0; at <= constant; at++) {
      pivotRow[at] *= -inverse;
    }
    pivotRow[entering] = inverse;
    for (int at = 0; at <= size; at++) {
      if (at != leaving) {
        double[] row = at < size ? rows[at] : objective;
        double factor = row[entering];
        row[entering] = 0;
        addMultiple(row, factor, pivotRow);
      }
    }
    int variable = nonBasic[entering];
    nonBasic[entering] = basic[leaving];
    basic[leaving] = variable;
  }

  private static void addMultiple(double[] row, double factor, double[] other) {
    if (factor != 0) {
      for (int at = 0; at < row.length; at++) {
        row[at] += factor * other[at];
      }
    }
  }
}
