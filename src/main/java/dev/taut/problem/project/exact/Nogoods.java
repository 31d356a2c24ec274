package dev.taut.problem.project.exact;

import dev.taut.problem.project.check.Atoms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The nogoods, given and learnt. Each watches two of its atoms that do not hold yet. */
final class Nogoods implements Trail.Cause {
  private static final int FIRST_ROOM = 3000;
  private static final int MORE_ROOM = 200;

  /** Learnt nogoods that span so few decision levels are never dropped. */
  private static final int GLUE = 2;

  private static final class Nogood {
    final long[] atoms;
    final int levels;
    final int step;
    long lastUsed;

    Nogood(long[] atoms, int levels, int step) {
      this.atoms = atoms;
      this.levels = levels;
      this.step = step;
    }
  }

  private final Trail trail;
  private final ProofLog log;
  private final List<Nogood> all = new ArrayList<>();

  /** By variable, in threes: the watched atom, another atom of the nogood, and its index. */
  private final LongList[] watches;

  private int room = FIRST_ROOM;
  private int learnt;
  private long clock;

  Nogoods(Trail trail, ProofLog log) {
    this.trail = trail;
    this.log = log;
    watches = new LongList[trail.low.length];
    Arrays.setAll(watches, unused -> new LongList());
  }

  /** Before any decision, adds one of the model's. Returns false if all its atoms hold. */
  boolean give(long[] atoms) {
    return keep(new Nogood(atoms, 0, ProofLog.GIVEN));
  }

  /**
   * Adds one whose atoms all hold but the first, and makes that false. The second is the latest.
   */
  boolean learn(long[] atoms, int levels, int step) {
    if (atoms.length == 1) {
      return trail.set(Atoms.not(atoms[0]), null, 0);
    }
    learnt++;
    Nogood nogood = new Nogood(atoms, levels, step);
    nogood.lastUsed = ++clock;
    watch(nogood);
    return trail.set(Atoms.not(atoms[0]), this, all.size() - 1L);
  }

  /** Visits the nogoods that watch an atom of a variable whose bound has risen from the old one. */
  boolean propagate(int variable, long old) {
    LongList list = watches[variable];
    long after = Atoms.atLeast(variable, old);
    long upTo = Atoms.atLeast(variable, trail.low[variable]);
    for (int at = 0; at < list.size; at += 3) {
      long watched = list.items[at];
      if (watched <= after || watched > upTo || trail.isFalse(list.items[at + 1])) {
        continue;
      }
      int index = (int) list.items[at + 2];
      long[] atoms = all.get(index).atoms;
      long other = atoms[0] == watched ? atoms[1] : atoms[0];
      list.items[at + 1] = other;
      if (trail.isFalse(other)) {
        continue;
      }
      int open = 2;
      while (open < atoms.length && trail.holds(atoms[open])) {
        open++;
      }
      if (open < atoms.length) {
        atoms[0] = other;
        atoms[1] = atoms[open];
        atoms[open] = watched;
        list.size -= 3;
        System.arraycopy(list.items, list.size, list.items, at, 3);
        at -= 3;
        watch(atoms[1], other, index);
      } else if (!falsify(other, all.get(index), index)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void explain(long atom, long index, int position, LongList reason) {
    Nogood nogood = all.get((int) index);
    nogood.lastUsed = clock;
    log.cite(nogood.step);
    for (long each : nogood.atoms) {
      if (Atoms.variable(each) != (Atoms.variable(atom) ^ 1)) {
        reason.add(each);
      }
    }
  }

  /** Before any decision, drops the half of the learnt nogoods that has lain unused the longest. */
  void thinOut() {
    if (learnt < room) {
      return;
    }
    room += MORE_ROOM;
    List<Nogood> before = List.copyOf(all);
    long[] uses =
        before.stream()
            .filter(each -> each.levels > GLUE)
            .mapToLong(each -> each.lastUsed)
            .sorted()
            .toArray();
    all.clear();
    Stream.of(watches).forEach(list -> list.size = 0);
    for (Nogood nogood : before) {
      if (nogood.levels <= GLUE || nogood.lastUsed >= uses[uses.length / 2]) {
        keep(nogood);
      }
    }
    learnt = uses.length / 2;
  }

  /** Leaves out what is settled. No two of its atoms are on one variable. */
  private boolean keep(Nogood nogood) {
    LongList open = new LongList();
    for (long atom : nogood.atoms) {
      if (trail.isFalse(atom)) {
        return true;
      }
      if (!trail.holds(atom)) {
        open.add(atom);
      }
    }
    if (open.size < 2) {
      return trail.set(open.size == 0 ? Atoms.FALSE : Atoms.not(open.items[0]), null, 0);
    }
    Nogood shorter = new Nogood(open.toArray(), nogood.levels, nogood.step);
    shorter.lastUsed = nogood.lastUsed;
    watch(shorter);
    return true;
  }

  private boolean falsify(long atom, Nogood nogood, int index) {
    if (trail.level == 0 && nogood.step != ProofLog.GIVEN) {
      log.cite(nogood.step);
      log.add(new long[] {atom});
    }
    return trail.set(Atoms.not(atom), this, index);
  }

  private void watch(Nogood nogood) {
    watch(nogood.atoms[0], nogood.atoms[1], all.size());
    watch(nogood.atoms[1], nogood.atoms[0], all.size());
    all.add(nogood);
  }

  private void watch(long atom, long other, int index) {
    LongList list = watches[Atoms.variable(atom)];
    list.add(atom);
    list.add(other);
    list.add(index);
  }
}
