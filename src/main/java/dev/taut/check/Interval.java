package dev.taut.check;

import java.math.BigDecimal;
import java.util.function.DoubleBinaryOperator;

/**
 * A range that is certain to hold a true value. Write a formula as it stands on paper, and take
 * {@link #low} for a lower bound:
 *
 * <pre>{@code
 * Interval.decimal(workload).times(Interval.exact(price)).minus(spent).low()
 * }</pre>
 */
public record Interval(double low, double high) {
  public static final Interval ZERO = exact(0);
  public static final Interval ONE = exact(1);

  /**
   * Returns the double itself: for a count, or a multiplier that the evidence is free to choose.
   */
  public static Interval exact(double value) {
    return new Interval(value, value);
  }

  /** Returns the decimal that a number of the instance is written as. */
  public static Interval decimal(double value) {
    return new Interval(Outward.decimalDown(value), Outward.decimalUp(value));
  }

  public static Interval of(BigDecimal value) {
    return new Interval(Outward.down(value), Outward.up(value));
  }

  public Interval plus(Interval other) {
    return new Interval(Outward.addDown(low, other.low), Outward.addUp(high, other.high));
  }

  public Interval minus(Interval other) {
    return new Interval(Outward.addDown(low, -other.high), Outward.addUp(high, -other.low));
  }

  public Interval times(Interval other) {
    return corners(other, Outward::timesDown, Outward::timesUp);
  }

  /** Divides; a divisor that may be 0 leaves the quotient unknown. */
  public Interval over(Interval other) {
    return other.low > 0 || other.high < 0
        ? corners(other, Outward::overDown, Outward::overUp)
        : new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Raises a value that is known to be 0 or more. */
  public Interval power(Interval exponent) {
    return max(ZERO).corners(exponent, Outward::powerDown, Outward::powerUp);
  }

  public Interval min(Interval other) {
    return new Interval(Math.min(low, other.low), Math.min(high, other.high));
  }

  public Interval max(Interval other) {
    return new Interval(Math.max(low, other.low), Math.max(high, other.high));
  }

  /** Each operation is monotone in each operand, so its extremes lie at the corners. */
  private Interval corners(Interval other, DoubleBinaryOperator down, DoubleBinaryOperator up) {
    return new Interval(
        Math.min(
            Math.min(down.applyAsDouble(low, other.low), down.applyAsDouble(low, other.high)),
            Math.min(down.applyAsDouble(high, other.low), down.applyAsDouble(high, other.high))),
        Math.max(
            Math.max(up.applyAsDouble(low, other.low), up.applyAsDouble(low, other.high)),
            Math.max(up.applyAsDouble(high, other.low), up.applyAsDouble(high, other.high))));
  }
}
