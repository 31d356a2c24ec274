package dev.taut.problem.windows.check;

import dev.taut.check.Decimals;
import dev.taut.check.Interval;
import java.math.BigDecimal;

/** Arithmetic on an instance's times as the decimals that they are, however late they lie. */
public final class Dates {
  /** A double holds every whole number of this many digits, and ten to this power. */
  private static final int EXACT_DIGITS = 15;

  private Dates() {}

  /** Returns the double nearest to the difference, so that moving both dates changes nothing. */
  public static double between(double from, double to) {
    return from == 0 ? to : Decimals.of(to).subtract(Decimals.of(from)).doubleValue();
  }

  /** Returns a range that holds the difference. */
  static Interval span(double from, double to) {
    double near = between(from, to);
    return new Interval(Math.max(0, Math.nextDown(near)), Math.nextUp(near));
  }

  /** Returns the decimal less the double that stands for it. */
  public static double residue(double time) {
    if (time == Math.rint(time)) {
      return 0;
    }
    BigDecimal decimal = Decimals.of(time);
    if (Math.max(decimal.precision(), decimal.scale()) > EXACT_DIGITS) {
      return decimal.subtract(new BigDecimal(time)).doubleValue();
    }
    double unit = Math.pow(10, decimal.scale());
    return -Math.fma(time, unit, -Math.rint(time * unit)) / unit;
  }
}
