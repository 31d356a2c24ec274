package dev.taut.problem.multiprocessor.exact;

import java.util.Arrays;

/**
 * Property 5.3: remembers nodes whose jobs were proved not to fit. A node with the same jobs left,
 * and no more room on any machine, cannot fit either. Room is counted back from the deadline, so
 * entries hold for every deadline. Only finished nodes are stored, so no two cut each other off.
 */
final class DeadEnds {
  /** What an array and its slots in the table cost, in longs. */
  private static final int OVERHEAD = 4;

  private static final long[] EMPTY = new long[0];

  private final int words;
  private final int machines;
  private final long mostLongs;
  // A front is a set of jobs, the length in use, then rooms of which none covers another. Keeping
  // it in one array makes a look-up cost two cache misses, and look-ups are most of the search.
  private long[][] fronts = emptyTable(1 << 8);
  private int count;
  private long longs;

  DeadEnds(int words, int machines, long mostLongs) {
    this.words = words;
    this.machines = machines;
    this.mostLongs = mostLongs;
  }

  boolean covers(long[] jobs, long[] room) {
    long[] front = fronts[slotOf(jobs)];
    int end = front.length == 0 ? 0 : (int) front[words];
    for (int at = end - machines; at > words; at -= machines) {
      if (hasAtLeast(front, at, room, 0)) {
        return true;
      }
    }
    return false;
  }

  void add(long[] jobs, long[] room) {
    int slot = slotOf(jobs);
    long[] front = fronts[slot];
    int end = words + 1;
    if (front.length == 0) {
      front = Arrays.copyOf(jobs, end + machines);
      count++;
      longs += OVERHEAD;
    }
    for (int at = end; at < front[words]; at += machines) {
      if (!hasAtLeast(room, 0, front, at)) {
        System.arraycopy(front, at, front, end, machines);
        end += machines;
      }
    }
    if (end == front.length) {
      front = Arrays.copyOf(front, end + machines * (1 + end / machines / 2));
    }
    System.arraycopy(room, 0, front, end, machines);
    front[words] = end + (long) machines;
    longs += front.length - fronts[slot].length;
    fronts[slot] = front;
    if (longs > mostLongs) {
      rebuild(fronts.length, 2);
    } else if (2 * count > fronts.length) {
      rebuild(2 * fronts.length, 1);
    }
  }

  /** Keeps one front in every so many. Forgetting only costs time. */
  private void rebuild(int slots, int keepOneIn) {
    long[][] old = fronts;
    fronts = emptyTable(slots);
    count = 0;
    longs = 0;
    int met = 0;
    for (long[] front : old) {
      if (front.length > 0 && ++met % keepOneIn == 0) {
        fronts[slotOf(front)] = front;
        count++;
        longs += front.length + OVERHEAD;
      }
    }
  }

  private int slotOf(long[] jobs) {
    long hash = 0;
    for (int word = 0; word < words; word++) {
      hash = (hash ^ hash >>> 29 ^ jobs[word]) * 0x9E3779B97F4A7C15L;
    }
    int mask = fronts.length - 1;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
    while (fronts[slot].length > 0 && !sameJobs(fronts[slot], jobs)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean sameJobs(long[] front, long[] jobs) {
    for (int word = 0; word < words; word++) {
      if (front[word] != jobs[word]) {
        return false;
      }
    }
    return true;
  }

  /** With no early exit: a mispredicted branch costs more than the few machines left. */
  private boolean hasAtLeast(long[] more, int moreFrom, long[] less, int lessFrom) {
    long signs = 0;
    for (int machine = 0; machine < machines; machine++) {
      signs |= more[moreFrom + machine] - less[lessFrom + machine];
    }
    return signs >= 0;
  }

  private static long[][] emptyTable(int slots) {
    long[][] table = new long[slots][];
    Arrays.fill(table, EMPTY);
    return table;
  }
}
