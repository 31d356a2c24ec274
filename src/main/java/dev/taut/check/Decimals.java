package dev.taut.check;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * Doubles as the decimals that they are written as: the shortest that read back the same. In
 * binary, 0.3 − 0.1 falls short of 0.2, and a high price would make that a cost. Two doubles
 * compare as their decimals do, so only arithmetic needs this class.
 */
public final class Decimals {
  /** Up to here, a double times a power of ten still rounds to its decimal's digits. */
  private static final double MOST_UNITS = 0x1p51;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = new double[23];

  static {
    for (int digits = 0; digits < POWERS.length; digits++) {
      POWERS[digits] = digits == 0 ? 1 : 10 * POWERS[digits - 1];
    }
  }

  private Decimals() {}

  /** Returns a finite value's decimal. Java 17's own is sometimes a digit longer. */
  public static BigDecimal of(double value) {
    for (int digits = 0; digits < POWERS.length; digits++) {
      double units = Math.rint(value * POWERS[digits]);
      if (Math.abs(units) > MOST_UNITS) {
        break;
      }
      if (units / POWERS[digits] == value) {
        return BigDecimal.valueOf((long) units, digits);
      }
    }
    BigDecimal binary = new BigDecimal(value);
    for (int precision = 15; ; precision++) {
      BigDecimal rounded = binary.round(new MathContext(precision));
      if (rounded.doubleValue() == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  /**
   * Returns the double nearest to the sum of the decimals. Where the larger value leaves too few
   * digits for both decimals, it is the binary sum, which is within two units in that one's last
   * place. So this is quick enough for every run of a schedule, and {@link #of} is for proofs.
   */
  public static double sum(double a, double b) {
    if (a == Math.rint(a) && b == Math.rint(b)) {
      return a + b;
    }
    double larger = Math.max(Math.abs(a), Math.abs(b));
    int digits = 0;
    while (digits + 1 < POWERS.length && larger * POWERS[digits + 1] <= MOST_UNITS) {
      digits++;
    }
    double scale = POWERS[digits];
    double unitsOfA = Math.rint(a * scale);
    double unitsOfB = Math.rint(b * scale);
    return unitsOfA / scale == a && unitsOfB / scale == b ? (unitsOfA + unitsOfB) / scale : a + b;
  }

  /** Returns the greatest decimal of which both are whole multiples, or 0 if both are 0. */
  public static BigDecimal divisor(BigDecimal a, BigDecimal b) {
    int scale = Math.max(a.scale(), b.scale());
    BigInteger units = a.setScale(scale).unscaledValue().gcd(b.setScale(scale).unscaledValue());
    return new BigDecimal(units, scale).stripTrailingZeros();
  }

  /** Like {@link #sum}, for a − b. */
  public static double difference(double a, double b) {
    return sum(a, -b);
  }
}
