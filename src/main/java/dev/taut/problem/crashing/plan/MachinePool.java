package dev.taut.problem.crashing.plan;

import java.util.Arrays;

/** Identical machines, kept in the order in which they fall free. */
final class MachinePool {
  private final double[] freeAt;
  private final int[] machines;

  MachinePool(int count) {
    freeAt = new double[count];
    machines = new int[count];
    Arrays.setAll(machines, place -> count - 1 - place);
  }

  double earliest() {
    return freeAt[0];
  }

  /**
   * Takes and returns the machine that fell free last by the start, which wastes the least time.
   */
  int occupy(double start, double end) {
    int from = lastFreeBy(start);
    int to = lastFreeBy(end);
    int machine = machines[from];
    System.arraycopy(freeAt, from + 1, freeAt, from, to - from);
    System.arraycopy(machines, from + 1, machines, from, to - from);
    freeAt[to] = end;
    machines[to] = machine;
    return machine;
  }

  private int lastFreeBy(double time) {
    int low = 0;
    int high = freeAt.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (freeAt[middle] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
