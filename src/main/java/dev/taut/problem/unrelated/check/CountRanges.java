package dev.taut.problem.unrelated.check;

import java.util.Arrays;

/** For each machine, the least and the greatest number of jobs that it may run. */
public final class CountRanges {
  private final Places places;
  private final int[] fewest;
  private final int[] most;

  private CountRanges(Places places, int[] fewest, int[] most) {
    this.places = places;
    this.fewest = fewest;
    this.most = most;
  }

  /** From no job to all of them, on every machine. */
  public static CountRanges all(Places places) {
    int[] most = new int[places.machines()];
    Arrays.fill(most, places.jobs());
    return new CountRanges(places, new int[most.length], most);
  }

  /** The part in which the machine runs at most so many jobs. */
  public CountRanges upTo(int machine, int count) {
    return with(machine, fewest[machine], Math.min(most[machine], count));
  }

  /** The part in which it runs more. */
  public CountRanges above(int machine, int count) {
    return with(machine, Math.max(fewest[machine], count + 1), most[machine]);
  }

  private CountRanges with(int machine, int from, int to) {
    CountRanges copy = new CountRanges(places, fewest.clone(), most.clone());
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

  /** Whether an earlier machine has the same data and the same range. */
  public boolean repeatsTwin(int machine) {
    int twin = places.twin(machine);
    return twin >= 0 && fewest[twin] == fewest[machine] && most[twin] == most[machine];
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
      if (places.twin(machine) >= 0) {
        most[machine] = Math.min(most[machine], most[places.twin(machine)]);
      }
    }
    long spare = places.jobs();
    long excess = -places.jobs();
    for (int machine = most.length - 1; machine >= 0; machine--) {
      int twin = places.twin(machine);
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
}
