package dev.taut.problem.multiprocessor.check;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Comparator;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SizedJobsTest {
  @ParameterizedTest
  @ValueSource(longs = {4, 1L << 40, 1L << 58})
  void sortingByKeyAgreesWithAStableComparison(long longest) {
    SplittableRandom random = new SplittableRandom(longest);
    SizedJobs workload =
        new SizedJobs(3, random.ints(200, 1, 4).toArray(), random.longs(200, 1, longest).toArray());
    Comparator<Integer> narrowestFirst =
        Comparator.<Integer>comparingInt(workload::size).thenComparingLong(workload::duration);
    assertArrayEquals(
        workload.sorted(job -> job % 3 > 0, narrowestFirst.reversed()),
        workload.widestFirst(job -> job % 3 > 0));
  }
}
