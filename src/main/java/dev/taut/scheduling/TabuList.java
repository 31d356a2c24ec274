package dev.taut.scheduling;

/** What is forbidden, and until when. An attribute is any number that a search chooses. */
public final class TabuList {
  private static final int SLOT_BITS = 16;

  // An attribute evicts an older one from its slot, which at worst ends a tenure early.
  private final long[] attributes = new long[1 << SLOT_BITS];
  private final long[] freeAt = new long[1 << SLOT_BITS];
  private long iteration;

  /** Returns one attribute for a pair, such as two jobs or a job and a position. */
  public static long pair(int first, int second) {
    return (long) first << 32 | Integer.toUnsignedLong(second);
  }

  /** Forbids the attribute during the next {@code tenure} iterations. */
  public void forbid(long attribute, int tenure) {
    int slot = slot(attribute);
    attributes[slot] = attribute;
    freeAt[slot] = iteration + tenure + 1;
  }

  public boolean isTabu(long attribute) {
    int slot = slot(attribute);
    return attributes[slot] == attribute && freeAt[slot] > iteration;
  }

  /** Starts the next iteration. */
  public void advance() {
    iteration++;
  }

  public void clear() {
    iteration += Integer.MAX_VALUE + 1L;
  }

  private static int slot(long attribute) {
    return (int) ((attribute * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
  }
}
