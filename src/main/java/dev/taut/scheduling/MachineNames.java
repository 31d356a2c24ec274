package dev.taut.scheduling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Says which identical machines each job holds: in order of start, the lowest that are free. */
public final class MachineNames {
  private MachineNames() {}

  /**
   * Returns each job's machines, numbered from 1. No more are named than are ever busy at once, or
   * than a job of length 0 lists.
   */
  public static int[][] of(int[] sizes, long[] starts, long[] ends) {
    int[][] machines = new int[sizes.length][];
    Integer[] byStart = new Integer[sizes.length];
    Arrays.setAll(byStart, job -> job);
    Arrays.sort(byStart, Comparator.comparingLong(job -> starts[job]));
    BitSet busy = new BitSet();
    PriorityQueue<Integer> running =
        new PriorityQueue<>(Comparator.comparingLong(job -> ends[job]));
    for (int job : byStart) {
      if (sizes[job] == 0 || ends[job] == starts[job]) {
        machines[job] = IntStream.rangeClosed(1, sizes[job]).toArray();
        continue;
      }
      while (!running.isEmpty() && ends[running.element()] <= starts[job]) {
        for (int machine : machines[running.remove()]) {
          busy.clear(machine);
        }
      }
      machines[job] = new int[sizes[job]];
      int taken = 0;
      for (int slot = 0; slot < sizes[job]; slot++) {
        taken = busy.nextClearBit(taken + 1);
        machines[job][slot] = taken;
      }
      busy.set(1, taken + 1);
      running.add(job);
    }
    return machines;
  }
}
