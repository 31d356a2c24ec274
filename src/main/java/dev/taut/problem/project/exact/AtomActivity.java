package dev.taut.problem.project.exact;

import dev.taut.problem.project.check.Atoms;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Ranks atoms by their part in recent failures. Close values of a wide variable share a rank. */
final class AtomActivity {
  private static final double DECAY = 0.95;
  private static final double RESCALE_AT = 1e100;
  private static final int RANK_BITS = 9;

  private final Trail trail;

  /** By pair of variables: the slot of each rank, plus 1. */
  private final int[] @Nullable [] slots;

  private final int[] shift;
  private long[] atom = new long[64];
  private double[] score = new double[64];
  private int[] heap = new int[64];
  private int[] place = new int[64];
  private int count;
  private int size;
  private double gain = 1;

  /** In pairs: a slot that left the heap, and the decision level at which it did. */
  private final LongList aside = new LongList();

  AtomActivity(Trail trail) {
    this.trail = trail;
    slots = new int[trail.low.length / 2][];
    shift = new int[slots.length];
  }

  void bump(long bumped) {
    long rising = Atoms.variable(bumped) % 2 == 0 ? bumped : Atoms.not(bumped);
    int slot = slotOf(rising);
    atom[slot] = rising;
    score[slot] += gain;
    if (place[slot] >= 0) {
      raise(slot, place[slot]);
    }
  }

  void decay() {
    gain /= DECAY;
    if (gain > RESCALE_AT) {
      gain /= RESCALE_AT;
      Arrays.setAll(score, slot -> score[slot] / RESCALE_AT);
    }
  }

  /** Returns the most active atom that is still open, as a lower bound, or else the true atom. */
  long mostActive() {
    while (size > 0) {
      int slot = heap[0];
      if (!trail.holds(atom[slot]) && !trail.isFalse(atom[slot])) {
        return atom[slot];
      }
      removeTop();
      aside.add(slot);
      aside.add(trail.level);
    }
    return Atoms.TRUE;
  }

  void backTo(int level) {
    for (; aside.size > 0 && aside.items[aside.size - 1] > level; aside.size -= 2) {
      raise((int) aside.items[aside.size - 2], size++);
    }
  }

  private int slotOf(long rising) {
    int pair = Atoms.variable(rising) / 2;
    int[] ranks = slots[pair];
    if (ranks == null) {
      long most = -trail.rootLow[2 * pair + 1];
      shift[pair] =
          Math.max(
              0, Long.SIZE - Long.numberOfLeadingZeros(most - trail.rootLow[2 * pair]) - RANK_BITS);
      ranks = new int[1 << RANK_BITS];
      slots[pair] = ranks;
    }
    int rank = (int) (Atoms.value(rising) >> shift[pair]) & (ranks.length - 1);
    if (ranks[rank] == 0) {
      if (count == atom.length) {
        atom = Arrays.copyOf(atom, 2 * count);
        score = Arrays.copyOf(score, 2 * count);
        heap = Arrays.copyOf(heap, 2 * count);
        place = Arrays.copyOf(place, 2 * count);
      }
      raise(count, size++);
      ranks[rank] = ++count;
    }
    return ranks[rank] - 1;
  }

  private void raise(int slot, int from) {
    int at = from;
    for (; at > 0 && score[heap[(at - 1) / 2]] < score[slot]; at = (at - 1) / 2) {
      put(heap[(at - 1) / 2], at);
    }
    put(slot, at);
  }

  private void removeTop() {
    int top = heap[0];
    int slot = heap[--size];
    int at = 0;
    for (int child = 1; child < size; at = child, child = 2 * at + 1) {
      child += child + 1 < size && score[heap[child + 1]] > score[heap[child]] ? 1 : 0;
      if (score[heap[child]] <= score[slot]) {
        break;
      }
      put(heap[child], at);
    }
    put(slot, at);
    place[top] = -1;
  }

  private void put(int slot, int at) {
    heap[at] = slot;
    place[slot] = at;
  }
}
