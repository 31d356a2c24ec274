package dev.taut.benchmark;

/**
 * One run of one solver.
 *
 * @param objective positive infinity where there is no schedule
 * @param gap 1 where there is no schedule
 * @param seconds from the shell, with start-up, reading and writing
 * @param megabytes the peak of parent and children together; 0 if not measured
 */
record Measurement(
    double objective, double bound, double gap, boolean proved, double seconds, long megabytes) {
  boolean hasSchedule() {
    return Double.isFinite(objective);
  }
}
