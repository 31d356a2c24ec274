package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.assignment.PricedRow;
import java.util.Arrays;

/**
 * The few counts of each machine, and the few jobs of each of their places, that are worth pricing.
 * An <em>option</em> is a machine with a count; options are added by rising machine, then count.
 */
public final class PlaceList {
  private int options;
  private int places;
  private int entries;
  private int[] machineOf = new int[16];
  private int[] firstPlace = new int[16];
  private int[] firstEntry = new int[16];
  private int[] jobOf = new int[16];
  private double[] costOf = new double[16];

  /** Removes every option. */
  public void clear() {
    options = 0;
    places = 0;
    entries = 0;
  }

  /**
   * Adds an option. Each place lists the jobs whose cost less price is within slack of its least,
   * but only the first {@code mostJobs} from the cheapest on.
   */
  public void add(
      PricedRow row, int machine, int count, double[] prices, double slack, int mostJobs) {
    for (int position = 0; position < count; position++) {
      double limit = row.load(machine, count, position, prices) + slack;
      int full = entries + mostJobs;
      int job = row.cheapestJob();
      for (int seen = 0; seen < prices.length && entries < full; seen++) {
        if (row.cost(job) - prices[job] <= limit) {
          addEntry(job, row.cost(job));
        }
        job = job + 1 == prices.length ? 0 : job + 1;
      }
      endPlace();
    }
    endOption(machine);
  }

  /** Adds another list's option, keeping the jobs within slack of each place's least. */
  public void add(PlaceList source, int option, double[] prices, double slack) {
    for (int place = source.firstPlace[option]; place < source.firstPlace[option + 1]; place++) {
      int cheapest = source.cheapestEntry(place, prices);
      double limit = source.costOf[cheapest] - prices[source.jobOf[cheapest]] + slack;
      for (int entry = source.firstEntry[place]; entry < source.firstEntry[place + 1]; entry++) {
        if (source.costOf[entry] - prices[source.jobOf[entry]] <= limit) {
          addEntry(source.jobOf[entry], source.costOf[entry]);
        }
      }
      endPlace();
    }
    endOption(source.machineOf[option]);
  }

  /** An option's value at these prices. */
  public double value(int option, double[] prices) {
    double value = 0;
    for (int place = firstPlace[option]; place < firstPlace[option + 1]; place++) {
      int entry = cheapestEntry(place, prices);
      value += costOf[entry] - prices[jobOf[entry]];
    }
    return value;
  }

  /** The price bound, before rounding down, if each machine must take one of its options. */
  public double bound(double[] prices) {
    double bound = Arrays.stream(prices).sum();
    double least = Double.POSITIVE_INFINITY;
    for (int option = 0; option < options; option++) {
      least = Math.min(least, value(option, prices));
      if (option + 1 == options || machineOf[option + 1] != machineOf[option]) {
        bound += least;
        least = Double.POSITIVE_INFINITY;
      }
    }
    return bound;
  }

  int cheapestEntry(int place, double[] prices) {
    int cheapest = firstEntry[place];
    int end = firstEntry[place + 1];
    double least = Double.POSITIVE_INFINITY;
    for (int entry = cheapest; entry < end; entry++) {
      double value = costOf[entry] - prices[jobOf[entry]];
      if (value < least) {
        least = value;
        cheapest = entry;
      }
    }
    return cheapest;
  }

  /** The number of options. */
  public int options() {
    return options;
  }

  /** The number of places in all options. */
  public int places() {
    return places;
  }

  /** The number of jobs listed in all places. */
  public int entries() {
    return entries;
  }

  /** An option's machine. */
  public int machine(int option) {
    return machineOf[option];
  }

  /** An option's count. */
  public int count(int option) {
    return firstPlace[option + 1] - firstPlace[option];
  }

  int firstPlace(int option) {
    return firstPlace[option];
  }

  int firstEntry(int place) {
    return firstEntry[place];
  }

  int job(int entry) {
    return jobOf[entry];
  }

  double cost(int entry) {
    return costOf[entry];
  }

  private void addEntry(int job, double cost) {
    if (entries == jobOf.length) {
      jobOf = Arrays.copyOf(jobOf, 2 * entries);
      costOf = Arrays.copyOf(costOf, 2 * entries);
    }
    jobOf[entries] = job;
    costOf[entries++] = cost;
  }

  private void endPlace() {
    if (++places == firstEntry.length) {
      firstEntry = Arrays.copyOf(firstEntry, 2 * places);
    }
    firstEntry[places] = entries;
  }

  private void endOption(int machine) {
    machineOf[options] = machine;
    if (++options == firstPlace.length) {
      firstPlace = Arrays.copyOf(firstPlace, 2 * options);
      machineOf = Arrays.copyOf(machineOf, 2 * options);
    }
    firstPlace[options] = places;
  }
}
