package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.check.CountRanges;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Rounds the counts that prices lean to into counts that a schedule can have. */
public final class NearestCounts {
  private NearestCounts() {}

  /** The allowed counts nearest to {@code wanted} that add up to the jobs. Some must exist. */
  public static int[] to(IntToDoubleFunction wanted, CountRanges ranges, int jobs) {
    int[] counts = new int[ranges.machines()];
    Arrays.setAll(counts, at -> ranges.clamp(at, (int) Math.round(wanted.applyAsDouble(at))));
    long missing = jobs - Arrays.stream(counts).asLongStream().sum();
    int change = Long.signum(missing);
    for (; missing != 0; missing -= change) {
      int keenest = -1;
      double strongest = 0;
      for (int machine = 0; machine < counts.length; machine++) {
        double wish = change * (wanted.applyAsDouble(machine) - counts[machine]);
        boolean hasRoom = ranges.clamp(machine, counts[machine] + change) != counts[machine];
        if (hasRoom && (keenest < 0 || wish > strongest)) {
          strongest = wish;
          keenest = machine;
        }
      }
      counts[keenest] += change;
    }
    return counts;
  }
}
