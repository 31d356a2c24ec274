package dev.taut.tradeoff;

import dev.taut.check.Gap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;

/** The values of a limit that are worth a solve: multiples of a step, or any if the step is 0. */
record AxisSteps(double step) {
  private static final int MOST_SHOWN_WHOLE = 25;
  private static final int USUAL_POINTS = 11;

  /**
   * Returns values from low to high, spread as evenly as the grid allows.
   *
   * @param wanted how many at most; by default every value of a short range
   */
  List<Double> spread(double low, double high, OptionalInt wanted) {
    double all = step > 0 ? Math.rint((high - low) / step) + 1 : Double.POSITIVE_INFINITY;
    int count = wanted.orElse(all <= MOST_SHOWN_WHOLE ? (int) all : USUAL_POINTS);
    TreeSet<Double> values = new TreeSet<>(List.of(low, high));
    for (int at = 1; at < count - 1; at++) {
      double value = nearest(low + (high - low) * at / (count - 1), (high - low) / count);
      if (low < value && value < high) {
        values.add(value);
      }
    }
    return List.copyOf(values);
  }

  /**
   * Returns a value from low up to, but not at, high that halves what lies between, if any does.
   */
  OptionalDouble between(double low, double high) {
    double middle =
        step > 0
            ? nearest((low + high) / 2 - 0.75 * step, 0)
            : nearest((low + high) / 2, high - low);
    boolean apart = step > 0 ? high - low > step / 2 : !Gap.TOLERANT.isClosed(high, low);
    return apart && middle < high
        ? OptionalDouble.of(Math.max(low, middle))
        : OptionalDouble.empty();
  }

  /** Returns the least that the shortest value can be, given that this one is too short. */
  double after(double value) {
    if (step == 0) {
      return value;
    }
    BigDecimal unit = BigDecimal.valueOf(step);
    BigDecimal whole = BigDecimal.valueOf(value).divide(unit, 0, RoundingMode.FLOOR);
    return Math.max(Math.nextUp(value), whole.add(BigDecimal.ONE).multiply(unit).doubleValue());
  }

  /** Rounds to the grid, or without one to a short decimal, near on the scale of the spacing. */
  private double nearest(double value, double spacing) {
    if (step == 0 && !(spacing > 0)) {
      return value;
    }
    BigDecimal unit =
        step > 0
            ? BigDecimal.valueOf(step)
            : BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(spacing)) - 2);
    return BigDecimal.valueOf(value)
        .divide(unit, 0, RoundingMode.HALF_UP)
        .multiply(unit)
        .doubleValue();
  }
}
