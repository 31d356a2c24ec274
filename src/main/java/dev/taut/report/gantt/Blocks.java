package dev.taut.report.gantt;

import java.util.Arrays;
import java.util.List;

/** A set of machines as blocks of neighbours. */
final class Blocks {
  private Blocks() {}

  /** Returns each block's first machine and its number of machines, in rising order. */
  static int[] of(List<Integer> machines) {
    int[] sorted = new int[machines.size()];
    Arrays.setAll(sorted, machines::get);
    Arrays.sort(sorted);
    int[] blocks = new int[2 * sorted.length];
    int filled = 0;
    for (int at = 0; at < sorted.length; at++) {
      if (at == 0 || sorted[at] != sorted[at - 1] + 1) {
        blocks[filled] = sorted[at];
        filled += 2;
      }
      blocks[filled - 1]++;
    }
    return Arrays.copyOf(blocks, filled);
  }
}
