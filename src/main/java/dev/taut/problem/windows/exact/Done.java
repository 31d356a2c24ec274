package dev.taut.problem.windows.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of jobs that can open a schedule. Jobs are ranked by due date; the set holds all below some
 * rank, and a few ahead of it.
 */
final class Done {
  static final Done NOTHING = new Done(0, new int[0]);

  /** The lowest rank that is not in the set. */
  final int next;

  private final int[] ahead;

  private Done(int next, int[] ahead) {
    this.next = next;
    this.ahead = ahead;
  }

  /** Returns this set with one more rank. */
  Done with(int rank) {
    if (rank == next) {
      int absorbed = 0;
      while (absorbed < ahead.length && ahead[absorbed] == next + 1 + absorbed) {
        absorbed++;
      }
      return new Done(next + 1 + absorbed, Arrays.copyOfRange(ahead, absorbed, ahead.length));
    }
    int place = -Arrays.binarySearch(ahead, rank) - 1;
    int[] more = Arrays.copyOf(ahead, ahead.length + 1);
    System.arraycopy(ahead, place, more, place + 1, ahead.length - place);
    more[place] = rank;
    return new Done(next, more);
  }

  /**
   * Returns those of the ranks that are not in the set. They rise, and include all that are ahead.
   */
  int[] missingFrom(int[] ranks) {
    int[] missing = new int[ranks.length - ahead.length];
    int skipped = 0;
    for (int at = 0; at < ranks.length; at++) {
      if (skipped < ahead.length && ranks[at] == ahead[skipped]) {
        skipped++;
      } else {
        missing[at - skipped] = ranks[at];
      }
    }
    return missing;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Done done && next == done.next && Arrays.equals(ahead, done.ahead);
  }

  @Override
  public int hashCode() {
    int hash = next;
    for (int rank : ahead) {
      hash = hash * 0x9E3779B1 + rank;
    }
    return hash;
  }
}
