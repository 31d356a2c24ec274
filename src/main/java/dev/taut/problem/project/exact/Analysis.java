package dev.taut.problem.project.exact;

import dev.taut.problem.project.check.Atoms;
import java.util.Arrays;

/**
 * Turns a failure into a nogood. It replaces the latest atom by its reason until only one is left
 * from the latest decision level: the first unique implication point.
 */
final class Analysis {
  private static final long UNSEEN = Long.MIN_VALUE;
  private static final int DEEPEST = 3;

  private final Trail trail;
  private final AtomActivity activity;
  private final ProofLog log;
  private final LongList reason = new LongList();
  private final LongList entries = new LongList();

  /** By entry: the strongest atom that the nogood needs of it. */
  private long[] needed = new long[0];

  /** By variable: the nogood's entry on it, or -1. */
  private final int[] entryOn;

  /** The decision levels that the last nogood spans. */
  int levels;

  /** The level at which all of its atoms hold but the first. */
  int jumpTo;

  Analysis(Trail trail, AtomActivity activity, ProofLog log) {
    this.trail = trail;
    this.activity = activity;
    this.log = log;
    entryOn = new int[trail.low.length];
    Arrays.fill(entryOn, -1);
  }

  /** Returns the nogood, latest atom first. It is empty if the failure needs no decision. */
  long[] nogood() {
    if (needed.length < trail.size) {
      needed = new long[2 * trail.size];
      Arrays.fill(needed, UNSEEN);
    }
    reason.size = 0;
    trail.explainFailure(reason);
    need();
    int top = below(trail.size);
    while (top >= 0 && sharesItsLevel(top)) {
      trail.explain(top, needed[top], reason);
      needed[top] = UNSEEN;
      need();
      top = below(top);
    }
    entries.size = 0;
    for (; top >= 0; top = below(top)) {
      if (entryOn[trail.variable[top]] < 0) {
        entryOn[trail.variable[top]] = top;
        entries.add(top);
      } else {
        needed[top] = UNSEEN;
      }
    }
    return withoutImplied();
  }

  private void need() {
    for (int at = 0; at < reason.size; at++) {
      long atom = reason.items[at];
      int entry = trail.entryOf(atom);
      if (entry >= 0 && atom > needed[entry]) {
        needed[entry] = atom;
        activity.bump(atom);
      }
    }
    reason.size = 0;
  }

  private int below(int position) {
    int entry = position - 1;
    while (entry >= 0 && needed[entry] == UNSEEN) {
      entry--;
    }
    return entry;
  }

  private boolean sharesItsLevel(int entry) {
    int next = below(entry);
    return next >= 0 && trail.levelOf[next] == trail.levelOf[entry];
  }

  private long[] withoutImplied() {
    LongList kept = new LongList();
    levels = 0;
    jumpTo = 0;
    for (int at = 0, level = -1; at < entries.size; at++) {
      int entry = (int) entries.items[at];
      int mark = log.mark();
      if (at == 0 || !isImplied(entry, needed[entry], entry, DEEPEST)) {
        log.forgetSince(mark);
        jumpTo = kept.size == 1 ? trail.levelOf[entry] : jumpTo;
        levels += trail.levelOf[entry] == level ? 0 : 1;
        level = trail.levelOf[entry];
        kept.add(needed[entry]);
      }
    }
    for (int at = 0; at < entries.size; at++) {
      needed[(int) entries.items[at]] = UNSEEN;
      entryOn[trail.variable[(int) entries.items[at]]] = -1;
    }
    return kept.toArray();
  }

  /** Returns whether the atom follows from the nogood's atoms before a position. */
  private boolean isImplied(int entry, long atom, int before, int depth) {
    int from = reason.size;
    boolean implied = depth > 0 && trail.explain(entry, atom, reason);
    for (int at = from; implied && at < reason.size; at++) {
      long part = reason.items[at];
      int own = entryOn[Atoms.variable(part)];
      if (own < 0 || own >= before || needed[own] < part) {
        int earlier = trail.entryOf(part);
        implied = earlier < 0 || isImplied(earlier, part, before, depth - 1);
      }
    }
    reason.size = from;
    return implied;
  }
}
