package dev.taut.problem.preemptive;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A dense dual simplex in 60 digits, so that no scale troubles it. Minimises variable 0; all are ≥
 * 0.
 */
final class Simplex {
  private static final MathContext DIGITS = new MathContext(60);
  private static final BigDecimal NEGATIVE = new BigDecimal("-1e-30");

  private final int variables;
  private final List<BigDecimal[]> rows = new ArrayList<>();

  Simplex(int variables) {
    this.variables = variables;
  }

  /** Adds the row "0 ≤ limit", and returns its coefficients to be filled in. */
  BigDecimal[] atMost(BigDecimal limit) {
    BigDecimal[] row = new BigDecimal[variables + 1];
    Arrays.fill(row, BigDecimal.ZERO);
    row[variables] = limit;
    rows.add(row);
    return row;
  }

  BigDecimal minimum() {
    int[] basic = IntStream.range(variables, variables + rows.size()).toArray();
    int[] free = IntStream.range(0, variables).toArray();
    BigDecimal[] costs = atMost(BigDecimal.ZERO);
    costs[0] = BigDecimal.ONE;
    while (true) {
      int leaving = -1;
      for (int row = 0; row < basic.length; row++) {
        if (isNegative(rows.get(row)[variables]) && (leaving < 0 || basic[row] < basic[leaving])) {
          leaving = row;
        }
      }
      if (leaving < 0) {
        return costs[variables].negate();
      }
      int entering = entering(rows.get(leaving), costs, free);
      pivot(rows.get(leaving), entering);
      int left = basic[leaving];
      basic[leaving] = free[entering];
      free[entering] = left;
    }
  }

  /** Bland's rule: the least ratio, then the least name. */
  private int entering(BigDecimal[] row, BigDecimal[] costs, int[] free) {
    int best = -1;
    BigDecimal least = BigDecimal.ZERO;
    for (int column = 0; column < variables; column++) {
      if (isNegative(row[column])) {
        BigDecimal ratio = costs[column].divide(row[column].negate(), DIGITS);
        boolean tied = !isNegative(least.subtract(ratio));
        if (best < 0 || isNegative(ratio.subtract(least)) || (tied && free[column] < free[best])) {
          best = column;
          least = ratio;
        }
      }
    }
    return best;
  }

  private void pivot(BigDecimal[] pivotRow, int column) {
    BigDecimal pivot = pivotRow[column];
    pivotRow[column] = BigDecimal.ONE;
    Arrays.setAll(
        pivotRow,
        at -> pivotRow[at].signum() == 0 ? BigDecimal.ZERO : pivotRow[at].divide(pivot, DIGITS));
    for (BigDecimal[] row : rows) {
      BigDecimal factor = row[column];
      if (row != pivotRow && factor.signum() != 0) {
        row[column] = BigDecimal.ZERO;
        for (int at = 0; at <= variables; at++) {
          if (pivotRow[at].signum() != 0) {
            row[at] = row[at].subtract(factor.multiply(pivotRow[at]), DIGITS);
          }
        }
      }
    }
  }

  private static boolean isNegative(BigDecimal value) {
    return value.compareTo(NEGATIVE) < 0;
  }
}
