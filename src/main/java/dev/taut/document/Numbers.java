package dev.taut.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final double LARGEST_PLAIN = 1e15;

  private Numbers() {}

  /** Returns text that reads back as the same double, with no fraction if it is whole. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) <= LARGEST_PLAIN) {
      return Long.toString((long) value);
    }
    return Double.toString(value);
  }

  /** Returns text for people: no exponent, and four decimals or six significant digits. */
  public static String brief(double value) {
    if (!Double.isFinite(value) || value == Math.rint(value)) {
      return exact(value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) >= 100
            ? decimal.setScale(4, RoundingMode.HALF_EVEN)
            : decimal.round(new MathContext(6));
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** Returns a fraction as a percentage that shows 0 only when it is 0. */
  public static String percent(double fraction) {
    double percent = 100 * fraction;
    if (percent == 0) {
      return "0%";
    }
    return percent < 0.001
        ? "<0.001%"
        : String.format(Locale.ROOT, percent < 0.1 ? "%.3f%%" : "%.2f%%", percent);
  }
}
