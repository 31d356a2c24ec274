package dev.taut.check;

import dev.taut.document.Fields;
import dev.taut.document.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A bound on the time that jobs need on one resource, in whole numbers. Give each job a weight, and
 * let W be the most weight whose sizes fit in the capacity. No moment gets through more than W of Σ
 * weight · duration, so the jobs take at least that sum over W, whatever the weights are.
 *
 * <p>The arrays are indexed by job and hold nothing negative. Weights are those of {@link
 * #weights}.
 */
public final class CapacityBound {
  /** The most jobs that an instance may have still weigh less than a long holds. */
  private static final double HEAVIEST = 0x1p40;

  private static final int MOST_CAPACITY = 10_000_000;
  private static final long MOST_CELLS = 2_000_000_000;

  /** It is ordered so that weights forged to share a hash cannot slow a map down. */
  private record Item(int size, long weight) implements Comparable<Item> {
    @Override
    public int compareTo(Item other) {
      return size != other.size
          ? Integer.compare(size, other.size)
          : Long.compare(weight, other.weight);
    }
  }

  private CapacityBound() {}

  /**
   * Reads the evidence's {@code weights}.
   *
   * @throws Rejection unless there is one for each job, whole and from 0 to 2^40
   */
  public static long[] weights(Fields evidence, int jobs) {
    double[] all = evidence.numbers("weights");
    Rejection.unless(
        all.length == jobs,
        () ->
            "the certificate has "
                + Words.count(all.length, "weight")
                + " for "
                + Words.count(jobs, "job"));
    Rejection.unless(
        Arrays.stream(all)
            .allMatch(each -> each >= 0 && each <= HEAVIEST && each == Math.rint(each)),
        () -> "the certificate's weights must be whole numbers from 0 to 2^40");
    return Arrays.stream(all).mapToLong(each -> (long) each).toArray();
  }

  /**
   * Returns the ticks that the jobs need at least.
   *
   * @throws Rejection if the knapsack is too large to solve
   */
  public static long ticks(int[] sizes, long[] durations, int capacity, long[] weights) {
    long heaviest = heaviestByRoom(sizes, weights, capacity)[capacity];
    return heaviest == 0 ? 0 : share(weights, durations, heaviest);
  }

  /** Returns Σ weight · amount over the divisor, rounded up, or the most that a long holds. */
  public static long share(long[] weights, long[] amounts, long divisor) {
    BigInteger sum = BigInteger.valueOf(divisor - 1);
    for (int job = 0; job < weights.length; job++) {
      sum = sum.add(BigInteger.valueOf(weights[job]).multiply(BigInteger.valueOf(amounts[job])));
    }
    BigInteger share = sum.divide(BigInteger.valueOf(divisor));
    return share.min(BigInteger.valueOf(Long.MAX_VALUE)).longValueExact();
  }

  /**
   * Solves the knapsack: for each room from 0 to the capacity, the most weight that fits in it.
   *
   * @throws Rejection if it is too large to solve
   */
  public static long[] heaviestByRoom(int[] sizes, long[] weights, int capacity) {
    List<Item> bundles = bundles(sizes, weights, capacity);
    Rejection.unless(
        capacity <= MOST_CAPACITY && bundles.size() * (capacity + 1L) <= MOST_CELLS,
        () -> "the certificate's knapsack is larger than any that Taut writes");
    long[] heaviest = new long[capacity + 1];
    for (Item bundle : bundles) {
      for (int room = capacity; room >= bundle.size; room--) {
        heaviest[room] = Math.max(heaviest[room], heaviest[room - bundle.size] + bundle.weight);
      }
    }
    return heaviest;
  }

  /** Ties equal jobs into bundles of 1, 2, 4, ..., of which any number that fits can be made up. */
  private static List<Item> bundles(int[] sizes, long[] weights, int capacity) {
    Map<Item, Integer> copies = new HashMap<>();
    for (int job = 0; job < sizes.length; job++) {
      if (weights[job] > 0) {
        copies.merge(new Item(sizes[job], weights[job]), 1, Integer::sum);
      }
    }
    List<Item> bundles = new ArrayList<>();
    copies.forEach(
        (item, count) -> {
          int left = item.size == 0 ? count : Math.min(count, capacity / item.size);
          for (int next = 1; left > 0; left -= next, next *= 2) {
            int taken = Math.min(next, left);
            bundles.add(new Item(taken * item.size, taken * item.weight));
          }
        });
    return bundles;
  }
}
