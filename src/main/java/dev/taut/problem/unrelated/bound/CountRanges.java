package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.assignment.PlaceCosts;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** For each machine, the least and the greatest number of jobs that it may run. */
public final class CountRanges {
  private final PlaceCosts costs;
  private final int[] fewest;
  private final int[] most;

  private CountRanges(PlaceCosts costs, int[] fewest, int[] most) {
    this.costs = costs;
    this.fewest = fewest;
    this.most = most;
  }

  /** From no job to all of them, on every machine. */
  public static CountRanges all(PlaceCosts costs) {
    int[] most = new int[costs.machines()];
    Arrays.fill(most, costs.jobs());
    return new CountRanges(costs, new int[most.length], most);
  }

  /** A copy in which one machine has another range. */
  public CountRanges with(int machine, int from, int to) {
    CountRanges copy = new CountRanges(costs, fewest.clone(), most.clone());
    copy.set(machine, from, to);
    return copy;
  }

  /** Changes one machine's range. */
  public void set(int machine, int from, int to) {
    fewest[machine] = from;
    most[machine] = to;
  }

  /** The number of machines. */
  public int machines() {
    return most.length;
  }

  /** A machine's least count. */
  public int fewest(int machine) {
    return fewest[machine];
  }

  /** A machine's greatest count. */
  public int most(int machine) {
    return most[machine];
  }

  /** The allowed count that is nearest to this one. */
  public int clamp(int machine, int count) {
    return Math.max(fewest[machine], Math.min(most[machine], count));
  }

  /** Whether each machine has one count left. */
  public boolean decided() {
    return Arrays.equals(fewest, most);
  }

  /**
   * Narrows the ranges: counts add up to the jobs, and of two machines with the same data the
   * earlier gets no fewer.
   *
   * @return false if no counts are left; otherwise some allowed counts add up to the jobs
   */
  public boolean narrow() {
    for (int machine = 0; machine < most.length; machine++) {
      if (costs.twin(machine) >= 0) {
        most[machine] = Math.min(most[machine], most[costs.twin(machine)]);
      }
    }
    long spare = costs.jobs();
    long excess = -costs.jobs();
    for (int machine = most.length - 1; machine >= 0; machine--) {
      int twin = costs.twin(machine);
      if (twin >= 0) {
        fewest[twin] = Math.max(fewest[twin], fewest[machine]);
      }
      if (fewest[machine] > most[machine]) {
        return false;
      }
      spare -= fewest[machine];
      excess += most[machine];
    }
    if (spare < 0 || excess < 0) {
      return false;
    }
    for (int machine = 0; machine < most.length; machine++) {
      int least = fewest[machine];
      fewest[machine] = (int) Math.max(least, most[machine] - excess);
      most[machine] = (int) Math.min(most[machine], least + spare);
    }
    return true;
  }

  /** The allowed counts nearest to {@code wanted} that add up to the jobs. Some must exist. */
  public int[] nearest(IntToDoubleFunction wanted) {
    int[] counts = new int[most.length];
    Arrays.setAll(counts, at -> clamp(at, (int) Math.round(wanted.applyAsDouble(at))));
    long missing = costs.jobs() - Arrays.stream(counts).asLongStream().sum();
    int change = Long.signum(missing);
    for (; missing != 0; missing -= change) {
      int keenest = -1;
      double strongest = 0;
      for (int machine = 0; machine < counts.length; machine++) {
        double wish = change * (wanted.applyAsDouble(machine) - counts[machine]);
        boolean hasRoom = clamp(machine, counts[machine] + change) != counts[machine];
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
