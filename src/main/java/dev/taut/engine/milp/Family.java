package dev.taut.engine.milp;

import dev.taut.model.Term;
import java.util.Arrays;

/**
 * Variables that share a stem and differ in their indices, which are the numbers in their names:
 * {@code before.at(3, 7)} is {@code before_3_7}. Any indices may be missing.
 */
public final class Family {
  private static final Term ZERO = Term.of(0);

  private final LinearModel model;
  private final Caption heading;
  private final int arity;

  // Open addressing, since a map of boxed keys would take more memory than the variables.
  private long[] keys = new long[4];
  private Variable[] members = new Variable[4];
  private int size;

  /** A member that still needs its domain, and then becomes the model's next column. */
  public final class Pending {
    private final int[] indices;

    private Pending(int[] indices) {
      this.indices = indices;
    }

    public Variable binary() {
      return integer(0, 1);
    }

    public Variable integer(long lower, long upper) {
      return put(indices, (double) lower, (double) upper, true);
    }

    public Variable continuous(double lower, double upper) {
      return put(indices, lower, upper, false);
    }

    /** Makes it continuous, with no upper bound. */
    public Variable from(double lower) {
      return continuous(lower, Double.POSITIVE_INFINITY);
    }
  }

  Family(LinearModel model, Caption heading) {
    this.model = model;
    this.heading = heading;
    arity = heading.arity();
  }

  /** Begins a new member: {@code before.add(i, j).binary()}. */
  public Pending add(int... indices) {
    return new Pending(indices);
  }

  public boolean has(int... indices) {
    return members[slot(key(indices))] != null;
  }

  /** Returns a member that has been added. */
  public Variable at(int... indices) {
    Variable member = members[slot(key(indices))];
    if (member == null) {
      throw new IllegalArgumentException("there is no " + Caption.name(heading.stem(), indices));
    }
    return member;
  }

  /** Returns a member, or 0 where the model leaves it out. */
  public Term orZero(int... indices) {
    Variable member = members[slot(key(indices))];
    return member == null ? ZERO : member;
  }

  boolean isEmpty() {
    return size == 0;
  }

  Caption heading() {
    return heading;
  }

  private Variable put(int[] indices, double lower, double upper, boolean integer) {
    String name = Caption.name(heading.stem(), indices);
    long key = key(indices);
    int slot = slot(key);
    if (key < 0 || members[slot] != null) {
      throw new IllegalArgumentException(name + " is repeated, or an index is out of range");
    }
    Variable member = model.column(name, lower, upper, integer);
    keys[slot] = key;
    members[slot] = member;
    if (++size > keys.length / 4 * 3 - 1) {
      grow();
    }
    return member;
  }

  private void grow() {
    long[] oldKeys = keys;
    Variable[] old = members;
    keys = new long[2 * old.length];
    members = new Variable[keys.length];
    for (int at = 0; at < old.length; at++) {
      if (old[at] != null) {
        int slot = slot(oldKeys[at]);
        keys[slot] = oldKeys[at];
        members[slot] = old[at];
      }
    }
  }

  /** Packs the indices into equal shares of 63 bits; -1, which no member has, if they overflow. */
  private long key(int[] indices) {
    if (indices.length != arity) {
      throw new IllegalArgumentException(heading.pattern() + " at " + Arrays.toString(indices));
    }
    int bits = 63 / Math.max(2, arity);
    long key = 0;
    for (int index : indices) {
      if (index >> bits != 0) {
        return -1;
      }
      key = key << bits | index;
    }
    return key;
  }

  private int slot(long key) {
    int mask = keys.length - 1;
    long mixed = key * 0x9E3779B97F4A7C15L;
    int slot = (int) (((mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    while (members[slot] != null && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
