package dev.taut.problem.multiprocessor.exact;

import java.util.Arrays;

/**
 * Property 5.3: remembers nodes whose jobs were proved not to fit. A node with the same jobs left,
 * and no more room on any machine, cannot fit either. Room is counted back from the deadline, so
 * entries hold for every deadline. Only finished nodes are stored, so no two cut each other off.
 */
final class DeadEnds {
  private static final int MOST_LONGS = 1 << 24;

  private final int words;
  private final int machines;
  // An entry is the next entry's offset, the set of jobs, then each machine's room.
  private final int stride;
  private long[] entries = new long[1 << 12];
  private int[] heads = new int[1 << 8];
  private int used = 1;

  DeadEnds(int words, int machines) {
    this.words = words;
    this.machines = machines;
    stride = 1 + words + machines;
  }

  boolean covers(long[] jobs, long[] room) {
    for (int entry = heads[bucket(jobs, 0)]; entry != 0; entry = (int) entries[entry]) {
      if (sameJobs(entry, jobs) && hasAtLeast(entries, entry + 1 + words, room, 0)) {
        return true;
      }
    }
    return false;
  }

  void add(long[] jobs, long[] room) {
    for (int entry = heads[bucket(jobs, 0)]; entry != 0; entry = (int) entries[entry]) {
      if (sameJobs(entry, jobs) && hasAtLeast(room, 0, entries, entry + 1 + words)) {
        System.arraycopy(room, 0, entries, entry + 1 + words, machines);
        return;
      }
    }
    while (used + stride > entries.length) {
      makeSpace();
    }
    System.arraycopy(jobs, 0, entries, used + 1, words);
    System.arraycopy(room, 0, entries, used + 1 + words, machines);
    link(used);
    used += stride;
  }

  /** Doubles the table or, at its limit, forgets every other entry, which only costs time. */
  private void makeSpace() {
    if (entries.length < MOST_LONGS) {
      entries = Arrays.copyOf(entries, 2 * entries.length);
    } else {
      int kept = 1;
      for (int entry = 1 + stride; entry < used; entry += 2 * stride, kept += stride) {
        System.arraycopy(entries, entry, entries, kept, stride);
      }
      used = kept;
    }
    heads = new int[entries.length / 8];
    for (int entry = 1; entry < used; entry += stride) {
      link(entry);
    }
  }

  private void link(int entry) {
    int bucket = bucket(entries, entry + 1);
    entries[entry] = heads[bucket];
    heads[bucket] = entry;
  }

  private int bucket(long[] jobs, int from) {
    long hash = 0;
    for (int word = 0; word < words; word++) {
      hash = (hash ^ jobs[from + word]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return (int) (hash * 0x9E3779B97F4A7C15L >>> 40) & (heads.length - 1);
  }

  private boolean sameJobs(int entry, long[] jobs) {
    for (int word = 0; word < words; word++) {
      if (entries[entry + 1 + word] != jobs[word]) {
        return false;
      }
    }
    return true;
  }

  private boolean hasAtLeast(long[] more, int moreFrom, long[] less, int lessFrom) {
    for (int machine = 0; machine < machines; machine++) {
      if (more[moreFrom + machine] < less[lessFrom + machine]) {
        return false;
      }
    }
    return true;
  }
}
