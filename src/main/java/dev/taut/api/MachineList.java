package dev.taut.api;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** An immutable list of machine numbers, unboxed: a large schedule holds millions of them. */
final class MachineList extends AbstractList<Integer> implements RandomAccess {
  private final int[] machines;

  MachineList(int[] owned) {
    this.machines = owned;
  }

  static List<Integer> copyOf(List<Integer> machines) {
    return machines instanceof MachineList
        ? machines
        : new MachineList(machines.stream().mapToInt(Integer::intValue).toArray());
  }

  @Override
  public Integer get(int index) {
    return machines[index];
  }

  @Override
  public int size() {
    return machines.length;
  }
}
