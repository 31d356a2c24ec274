package dev.taut.problem.project.exact;

import java.util.Arrays;

/** A growing list of longs, open to the loops that scan it. */
final class LongList {
  long[] items = new long[6];
  int size;

  void add(long item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  long[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
