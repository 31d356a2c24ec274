package dev.taut.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The span of one axis, with round numbers to mark on it. */
record Scale(double low, double high, boolean logarithmic) {
  private static final int MOST_TICKS = 6;

  /** Returns a scale that holds the span, made wider if it is a single value. */
  static Scale over(double low, double high, boolean logarithmic) {
    if (!(low <= high)) {
      return new Scale(logarithmic ? 1 : 0, logarithmic ? 10 : 1, logarithmic);
    }
    if (high - low <= 1e-9 * Math.abs(high)) {
      double margin = high == 0 ? 1 : Math.abs(high) / 20;
      return new Scale(low == 0 ? 0 : low - margin, high + margin, logarithmic && low > 0);
    }
    return new Scale(low, high, logarithmic && low > 0);
  }

  /** Returns this scale widened to the nearest ticks. */
  Scale rounded() {
    double step = step().doubleValue();
    return new Scale(Math.floor(low / step) * step, Math.ceil(high / step) * step, false);
  }

  /** Returns where a value lies, from 0 to 100; one outside the span lies on its edge. */
  double percent(double value) {
    double inside = Math.max(low, Math.min(high, value));
    return 100
        * (logarithmic
            ? Math.log(inside / low) / Math.log(high / low)
            : (inside - low) / (high - low));
  }

  List<BigDecimal> ticks() {
    if (logarithmic && high >= 10 * low) {
      return powers();
    }
    BigDecimal step = step();
    long first = (long) Math.ceil(low / step.doubleValue() - 1e-6);
    long last = (long) Math.floor(high / step.doubleValue() + 1e-6);
    List<BigDecimal> ticks = new ArrayList<>();
    for (long multiple = first; multiple <= last; multiple++) {
      ticks.add(step.multiply(BigDecimal.valueOf(multiple)));
    }
    return ticks;
  }

  private List<BigDecimal> powers() {
    int first = (int) Math.floor(Math.log10(low));
    double decades = Math.log10(high / low);
    int stride = (int) Math.ceil(decades / MOST_TICKS);
    List<BigDecimal> ticks = new ArrayList<>();
    for (int power = first; power <= first + decades + 1; power += stride) {
      for (int digit : decades < 2.5 ? new int[] {1, 3} : new int[] {1}) {
        BigDecimal tick = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        if (low <= tick.doubleValue() && tick.doubleValue() <= high) {
          ticks.add(tick);
        }
      }
    }
    return ticks;
  }

  private BigDecimal step() {
    double least = (high - low) / MOST_TICKS * (1 - 1e-6);
    int power = (int) Math.floor(Math.log10(least));
    double digits = least / Math.pow(10, power);
    int digit = digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10;
    return BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
  }
}
