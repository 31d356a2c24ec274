package dev.taut.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CapacityBoundTest {
  @Test
  void itIsTheWeightedWorkOverTheHeaviestSetThatFits() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 500; round++) {
      int jobs = random.nextInt(9);
      int capacity = random.nextInt(12);
      int[] sizes = random.ints(jobs, 0, 5).toArray();
      long[] weights = random.longs(jobs, 0, 3).toArray();
      long[] durations = random.longs(jobs, 0, 20).toArray();
      long heaviest = 0;
      double work = 0;
      for (int set = 0; set < 1 << jobs; set++) {
        long size = 0;
        long weight = 0;
        work = 0;
        for (int job = 0; job < jobs; job++) {
          size += (long) ((set >> job) & 1) * sizes[job];
          weight += ((set >> job) & 1) * weights[job];
          work += (double) (weights[job] * durations[job]);
        }
        heaviest = size <= capacity ? Math.max(heaviest, weight) : heaviest;
      }
      assertEquals(
          heaviest == 0 ? 0 : (long) Math.ceil(work / (double) heaviest),
          CapacityBound.ticks(sizes, durations, capacity, weights));
    }
  }

  @Test
  void hugeNumbersNeitherOverflowNorFillTheMemory() {
    int[] sizes = {1, 1};
    long[] durations = {1L << 60, 1L << 60};
    long[] weights = {1L << 40, 1L << 40};
    assertEquals(1L << 61, CapacityBound.ticks(sizes, durations, 1, weights));
    assertThrows(
        Rejection.class, () -> CapacityBound.ticks(sizes, durations, Integer.MAX_VALUE, weights));
  }
}
