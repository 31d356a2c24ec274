package dev.taut.problem.project.exact;

import dev.taut.problem.project.check.Placement;
import dev.taut.problem.project.runs.ResourceOrder;
import java.util.BitSet;
import java.util.SplittableRandom;

/** Which jobs of a schedule to free. */
final class Neighbourhoods {

  private Neighbourhoods() {}

  /** Returns so many jobs: from one stretch of time, from two, or from anywhere. */
  static BitSet draw(Placement schedule, int size, SplittableRandom random) {
    int count = schedule.start().length;
    int[] byStart = ResourceOrder.byStart(schedule);
    BitSet free = new BitSet();
    int wanted = Math.min(size, count);
    int stretch = new int[] {wanted, wanted, (wanted + 1) / 2, 1}[random.nextInt(4)];
    for (int taken = 0; taken < wanted; taken = free.cardinality()) {
      int first = Math.max(0, Math.min(count - stretch, random.nextInt(count) - stretch / 2));
      for (int at = first; at < first + Math.min(stretch, wanted - taken); at++) {
        free.set(byStart[at]);
      }
      if (free.cardinality() == taken) {
        free.set(free.nextClearBit(0));
      }
    }
    return free;
  }
}
