package dev.taut.check;

import java.math.BigDecimal;

/**
 * Arithmetic whose rounding errs to a chosen side: a method that ends in Down never returns more
 * than the true value, and one that ends in Up never less. An exact result stays exact, and NaN
 * stays NaN. {@link Interval} keeps both sides at once.
 */
public final class Outward {
  /** Below this, the error of a product or quotient can itself underflow. */
  private static final double TINY = 0x1p-900;

  private Outward() {}

  public static double down(BigDecimal value) {
    double near = value.doubleValue();
    return near == Double.POSITIVE_INFINITY
            || (Double.isFinite(near) && new BigDecimal(near).compareTo(value) > 0)
        ? Math.nextDown(near)
        : near;
  }

  public static double up(BigDecimal value) {
    return 0 - down(value.negate());
  }

  /** Returns at most the decimal that the value is written as. */
  public static double decimalDown(double value) {
    return isItsDecimal(value) ? value : Math.nextDown(value);
  }

  public static double decimalUp(double value) {
    return isItsDecimal(value) ? value : Math.nextUp(value);
  }

  /**
   * Returns less than the true result of the one operation that was rounded to this finite value.
   * It gives up a last place or two, exact results too, but has no branch to slow an inner loop.
   */
  public static double stepDown(double rounded) {
    return rounded - (Math.abs(rounded) * 0x1p-52 + TINY);
  }

  public static double addDown(double a, double b) {
    double sum = a + b;
    double partOfB = sum - a;
    double error = (a - (sum - partOfB)) + (b - partOfB);
    return error >= 0 || Double.isInfinite(a) || Double.isInfinite(b) ? sum : Math.nextDown(sum);
  }

  public static double addUp(double a, double b) {
    return 0 - addDown(-a, -b);
  }

  /** Takes 0 times an infinity as 0, since an infinite end of a range is never reached. */
  public static double timesDown(double a, double b) {
    double product = a * b;
    if (a == 0 || b == 0) {
      return Double.isNaN(a + b) ? Double.NaN : 0;
    }
    boolean safe =
        Double.isInfinite(a)
            || Double.isInfinite(b)
            || (Math.abs(product) >= TINY && Math.fma(a, b, -product) >= 0);
    return safe ? product : below(product, a, b);
  }

  public static double timesUp(double a, double b) {
    return 0 - timesDown(-a, b);
  }

  /** Of two infinities, the quotient may be anything that has the right sign. */
  public static double overDown(double a, double b) {
    if (Double.isInfinite(a) && Double.isInfinite(b)) {
      return a == b ? 0 : Double.NEGATIVE_INFINITY;
    }
    double quotient = a / b;
    boolean safe =
        a == 0
            || b == 0
            || Double.isInfinite(a)
            || Double.isInfinite(b)
            || (Math.min(Math.abs(a), Math.abs(quotient)) >= TINY
                && Math.fma(-quotient, b, a) * Math.signum(b) >= 0);
    return safe ? quotient : below(quotient, a, b);
  }

  public static double overUp(double a, double b) {
    return 0 - overDown(-a, b);
  }

  /** For a base of 0 or more. */
  public static double powerDown(double base, double exponent) {
    double power = power(base, exponent);
    return isExactPower(base, exponent)
        ? power
        : Math.max(
            0,
            Math.nextDown(
                Math.nextDown(Math.min(power, Double.MAX_VALUE) * (1 - powerError(exponent)))));
  }

  public static double powerUp(double base, double exponent) {
    double power = power(base, exponent);
    return isExactPower(base, exponent)
        ? power
        : Math.nextUp(Math.nextUp(power * (1 + powerError(exponent))));
  }

  /** Java's own gives NaN for 1 to an infinite power, 1 for NaN to the 0th, and a sign to −0. */
  private static double power(double base, double exponent) {
    if (Double.isNaN(base) || Double.isNaN(exponent)) {
      return Double.NaN;
    }
    return base == 1 ? 1 : StrictMath.pow(base + 0.0, exponent);
  }

  /** Java's power is within a unit in the last place, but hundreds off past an exponent of 2^31. */
  private static double powerError(double exponent) {
    return Math.abs(exponent) > 0x1p31 ? 0x1p-36 : 0;
  }

  private static boolean isExactPower(double base, double exponent) {
    return base == 0 || base == 1 || exponent == 0 || exponent == 1;
  }

  /** Steps down from a product or quotient of a and b, but not across 0 where it is positive. */
  private static double below(double value, double a, double b) {
    return value == 0 && (a > 0) == (b > 0) ? 0 : Math.nextDown(value);
  }

  /** Whole numbers and halves to sixteenths are, while their digits fit. Others may be too. */
  private static boolean isItsDecimal(double value) {
    return Double.isInfinite(value)
        || (value == Math.rint(value) && Math.abs(value) <= 0x1p53)
        || (16 * value == Math.rint(16 * value) && Math.abs(value) < 1e11);
  }
}
