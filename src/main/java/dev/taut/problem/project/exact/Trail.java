package dev.taut.problem.project.exact;

import dev.taut.problem.project.check.Atoms;
import dev.taut.problem.project.check.Constraints.Shifted;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The variables' lower bounds, and the entries that raised them, in order. An entry keeps its cause
 * and a note for it, so that it is explained only if a failure comes to depend on it.
 */
final class Trail {
  /** Something that raises bounds, and can say why. */
  interface Cause {
    /** Adds atoms that held before the entry at this position, and that imply the atom. */
    void explain(long atom, long note, int position, LongList reason);
  }

  final long[] low;

  /** The bounds before any decision. */
  final long[] rootLow;

  int size;
  int level;
  int[] variable = new int[1024];
  long[] old = new long[1024];
  int[] levelOf = new int[1024];
  private int[] previous = new int[1024];
  private long[] note = new long[1024];
  private @Nullable Cause[] cause = new Cause[1024];
  private final int[] last;
  private long failedAtom;

  Trail(long[] low) {
    this.low = low;
    rootLow = low.clone();
    last = new int[low.length];
    Arrays.fill(last, -1);
  }

  boolean holds(long atom) {
    return low[Atoms.variable(atom)] >= Atoms.value(atom);
  }

  boolean isFalse(long atom) {
    return -low[Atoms.variable(atom) ^ 1] < Atoms.value(atom);
  }

  long high(int variable) {
    return -low[variable ^ 1];
  }

  long least(Shifted term) {
    return low[term.variable()] + term.offset();
  }

  long most(Shifted term) {
    return high(term.variable()) + term.offset();
  }

  /** Makes the atom hold, or returns false if it cannot. A decision has no cause. */
  boolean set(long atom, @Nullable Cause why, long detail) {
    int changed = Atoms.variable(atom);
    if (holds(atom)) {
      return true;
    }
    if (size == variable.length) {
      grow();
    }
    cause[size] = why;
    note[size] = detail;
    if (isFalse(atom)) {
      failedAtom = Atoms.atLeast(changed, high(changed) + 1);
      return false;
    }
    variable[size] = changed;
    old[size] = low[changed];
    levelOf[size] = level;
    previous[size] = last[changed];
    last[changed] = size++;
    low[changed] = Atoms.value(atom);
    return true;
  }

  /** Adds atoms that hold and cannot all hold, after {@link #set} has returned false. */
  void explainFailure(LongList reason) {
    reason.add(Atoms.not(failedAtom));
    explain(size, failedAtom, reason);
  }

  /** Adds the reason for an atom that this entry made hold, and returns false for a decision. */
  boolean explain(int entry, long atom, LongList reason) {
    Cause why = cause[entry];
    if (why != null) {
      why.explain(atom, note[entry], entry, reason);
    }
    return why != null;
  }

  /** Returns the entry that made a true atom hold, or -1 if it held before any decision. */
  int entryOf(long atom) {
    int entry = last[Atoms.variable(atom)];
    while (entry >= 0 && old[entry] >= Atoms.value(atom)) {
      entry = previous[entry];
    }
    return entry;
  }

  /** Returns a variable's lower bound just before the entry at this position. */
  long lowAt(int of, int position) {
    long value = low[of];
    for (int entry = last[of]; entry >= position; entry = previous[entry]) {
      value = old[entry];
    }
    return value;
  }

  void backTo(int kept) {
    while (size > 0 && levelOf[size - 1] > kept) {
      size--;
      low[variable[size]] = old[size];
      last[variable[size]] = previous[size];
    }
    level = kept;
  }

  /** With no decision made, forgets the entries: they will never need explaining. */
  void settle() {
    for (; size > 0; size--) {
      int changed = variable[size - 1];
      last[changed] = -1;
      rootLow[changed] = low[changed];
    }
  }

  private void grow() {
    int room = 2 * size;
    variable = Arrays.copyOf(variable, room);
    old = Arrays.copyOf(old, room);
    levelOf = Arrays.copyOf(levelOf, room);
    previous = Arrays.copyOf(previous, room);
    note = Arrays.copyOf(note, room);
    cause = Arrays.copyOf(cause, room);
  }
}
