package dev.taut.problem.project.search;

import java.util.Arrays;

/** Sorts an activity list by a key for each job, as far as the precedences allow. */
final class ListSorter {
  private static final int DIGIT_BITS = 8;
  private static final int DIGITS = 1 << DIGIT_BITS;

  /** By job. The caller fills it in, and a sort may change it. */
  final long[] key;

  private final Precedences precedences;
  private final int[] spare;
  private final int[] slots = new int[DIGITS];

  ListSorter(SearchSpace space) {
    precedences = space.precedences;
    key = new long[space.count];
    spare = new int[space.count];
  }

  /** Sorts by the jobs' starts, or by their ends. */
  void byTime(ActivityList list, boolean ends) {
    for (int job = 0; job < key.length; job++) {
      key[job] = list.time[ActivityList.event(job, ends)];
    }
    if (precedences.arePlain) {
      stably(list.order);
    } else {
      byKey(list.order);
    }
  }

  /** Sorts an order that keeps the precedences. A job takes its predecessors forward with it. */
  void byKey(int[] order) {
    Precedences.Side after = precedences.after;
    for (int at = order.length - 1; at >= 0; at--) {
      int job = order[at];
      for (int arc = after.first[job]; arc < after.first[job + 1]; arc++) {
        key[job] = Math.min(key[job], key[after.job(arc)]);
      }
    }
    stably(order);
  }

  /** A radix sort, which allocates nothing and takes one pass where times are small. */
  private void stably(int[] order) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (long each : key) {
      least = Math.min(least, each);
      most = Math.max(most, each);
    }
    for (int shift = 0; shift < Long.SIZE && (most - least) >>> shift != 0; shift += DIGIT_BITS) {
      Arrays.fill(slots, 0);
      for (long each : key) {
        slots[(int) ((each - least) >>> shift) & (DIGITS - 1)]++;
      }
      for (int digit = 1; digit < DIGITS; digit++) {
        slots[digit] += slots[digit - 1];
      }
      System.arraycopy(order, 0, spare, 0, order.length);
      for (int at = order.length - 1; at >= 0; at--) {
        order[--slots[(int) ((key[spare[at]] - least) >>> shift) & (DIGITS - 1)]] = spare[at];
      }
    }
  }
}
