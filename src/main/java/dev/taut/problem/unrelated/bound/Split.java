package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.check.CountRanges;

/**
 * Two cases that cover all schedules: a machine runs at most so many jobs, or more.
 *
 * @param machine from 0
 * @param atMost the greatest count of the first case
 */
public record Split(int machine, int atMost) {
  /** Splits the undecided machine whose count varies most in an ascent, at its average. */
  public static Split guidedBy(Ascent guide, CountRanges ranges) {
    int chosen = -1;
    for (int machine = 0; machine < ranges.machines(); machine++) {
      if (ranges.fewest(machine) < ranges.most(machine)
          && (chosen < 0 || guide.countVariance(machine) > guide.countVariance(chosen))) {
        chosen = machine;
      }
    }
    return new Split(
        chosen,
        ranges.clamp(chosen, Math.min(ranges.most(chosen) - 1, (int) guide.meanCount(chosen))));
  }

  /** The ranges of the first case. */
  public CountRanges lower(CountRanges ranges) {
    return ranges.upTo(machine, atMost);
  }

  /** The ranges of the second case. */
  public CountRanges upper(CountRanges ranges) {
    return ranges.above(machine, atMost);
  }
}
