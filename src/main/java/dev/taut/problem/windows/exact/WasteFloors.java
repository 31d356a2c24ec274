package dev.taut.problem.windows.exact;

/**
 * What the sweeps from one end have proved: the least waste in the first so many jobs of an optimal
 * schedule. A sweep from the other end adds it to its own bounds, so that the two meet in the
 * middle.
 */
final class WasteFloors {
  private final double[] floors;

  WasteFloors(int jobs) {
    floors = new double[jobs + 1];
  }

  synchronized double of(int jobs) {
    return floors[jobs];
  }

  synchronized void raise(int jobs, double waste) {
    for (int more = jobs; more < floors.length && floors[more] < waste; more++) {
      floors[more] = waste;
    }
  }
}
