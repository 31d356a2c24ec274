package dev.taut.problem.project.search;

import java.util.Arrays;

/** A step function, with a segment from each start or end to the next: for any horizon. */
final class FreeByEvent implements FreeCapacity {
  /**
   * A job that has tried this many segments skips to as many before the last job placed. That
   * passes over some old gaps, and keeps the decoding of a huge project linear.
   */
  private static final int REACH = 600;

  private final PackedUses uses;
  private final int width;

  /** When each segment begins, and then a sentinel. All is free in the last segment. */
  private long[] begin = new long[64];

  private long[] free;
  private int segments;

  /** The segment in which the last fit starts. */
  private int found;

  FreeByEvent(PackedUses uses) {
    this.uses = uses;
    width = uses.full.length;
    free = new long[begin.length * width];
    clear();
  }

  @Override
  public void clear() {
    segments = 1;
    found = 0;
    begin[1] = Long.MAX_VALUE;
    System.arraycopy(uses.full, 0, free, 0, width);
  }

  @Override
  public long firstFit(int job, int mode, long from, long length) {
    int[] words = uses.words[job][mode];
    long[] amounts = uses.amounts[job][mode];
    int first = segmentAt(from);
    int farthest = first + REACH;
    long start = from;
    for (int at = first; begin[at] < start + length; at++) {
      if (!fits(at, words, amounts)) {
        at = at > farthest ? Math.max(at, found - REACH) : at;
        first = at + 1;
        start = begin[first];
      }
    }
    found = first;
    return start;
  }

  @Override
  public void reserve(int job, int mode, long start, long length) {
    int[] words = uses.words[job][mode];
    long[] amounts = uses.amounts[job][mode];
    long end = start + length;
    int at = begin[found] < start ? split(found, start) : found;
    for (; begin[at] < end; at++) {
      if (begin[at + 1] > end) {
        split(at, end);
      }
      for (int used = 0; used < words.length; used++) {
        free[at * width + words[used]] -= amounts[used];
      }
    }
  }

  private boolean fits(int segment, int[] words, long[] amounts) {
    for (int used = 0; used < words.length; used++) {
      long guards = uses.guards[words[used]];
      if (((free[segment * width + words[used]] - amounts[used]) & guards) != guards) {
        return false;
      }
    }
    return true;
  }

  private int segmentAt(long time) {
    int low = 0;
    for (int size = segments; size > 1; size -= size >> 1) {
      low += begin[low + (size >> 1)] <= time ? size >> 1 : 0;
    }
    return low;
  }

  /** Cuts a segment in two, and returns the later part. */
  private int split(int segment, long time) {
    if (segments + 1 == begin.length) {
      begin = Arrays.copyOf(begin, 2 * begin.length);
      free = Arrays.copyOf(free, begin.length * width);
    }
    int moved = segments++ - segment;
    System.arraycopy(begin, segment + 1, begin, segment + 2, moved);
    System.arraycopy(free, segment * width, free, (segment + 1) * width, moved * width);
    begin[segment + 1] = time;
    return segment + 1;
  }
}
