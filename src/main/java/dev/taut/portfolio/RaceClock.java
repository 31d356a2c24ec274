package dev.taut.portfolio;

/** The one clock of a race. */
record RaceClock(long startNanos, double limit) {
  double elapsed() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  double left() {
    return limit - elapsed();
  }
}
