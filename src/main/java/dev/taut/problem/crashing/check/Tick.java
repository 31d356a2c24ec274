package dev.taut.problem.crashing.check;

import java.util.Arrays;
import java.util.Optional;

/** The greatest decimal that divides some numbers: {@code units / scale}. */
record Tick(long units, double scale) {
  private static final int MOST_DECIMALS = 15;

  /** Sums of whole numbers up to here are exact, and their doubles are written as they are. */
  private static final double MOST_UNITS = 0x1p51;

  /** Returns the tick of numbers that are not negative, unless their digits outgrow a double. */
  static Optional<Tick> of(double[] values) {
    double sum = Arrays.stream(values).sum();
    double scale = 1;
    for (int decimals = 0; decimals <= MOST_DECIMALS && sum * scale <= MOST_UNITS; decimals++) {
      Tick last = new Tick(1, scale);
      if (Arrays.stream(values).allMatch(value -> last.value(last.count(value)) == value)) {
        long units = Arrays.stream(values).mapToLong(last::count).reduce(0, Tick::divisor);
        return Optional.of(new Tick(Math.max(1, units), scale));
      }
      scale *= 10;
    }
    return Optional.empty();
  }

  long count(double value) {
    return Math.round(value * scale) / units;
  }

  double value(long count) {
    return (double) (count * units) / scale;
  }

  private static long divisor(long a, long b) {
    return a == 0 ? b : divisor(b % a, a);
  }
}
