package dev.taut.problem.multiprocessor.bound;

import dev.taut.problem.multiprocessor.check.DurationTicks;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/** Jobs as knapsack items. Jobs of one length and one kind are copies of a single item. */
final class Items {
  private record Key(int length, long kind) {}

  private final int[] itemOfJob;
  private final int[] lengths;
  private final int[] copies;
  private final double[] demands;

  private Items(
      int jobs, IntUnaryOperator length, IntToLongFunction demand, IntToLongFunction kind) {
    Map<Key, Integer> numbers = new HashMap<>();
    itemOfJob = new int[jobs];
    for (int job = 0; job < jobs; job++) {
      Key key = new Key(length.applyAsInt(job), kind.applyAsLong(job));
      numbers.putIfAbsent(key, numbers.size());
      itemOfJob[job] = numbers.getOrDefault(key, 0);
    }
    lengths = new int[numbers.size()];
    copies = new int[lengths.length];
    demands = new double[lengths.length];
    for (int job = 0; job < jobs; job++) {
      lengths[itemOfJob[job]] = length.applyAsInt(job);
      copies[itemOfJob[job]]++;
      demands[itemOfJob[job]] += (double) demand.applyAsLong(job);
    }
  }

  /** For patterns of jobs that run at one moment: a job's size must be covered for its duration. */
  static Items sideBySide(SizedJobs workload, IntToLongFunction kind) {
    return new Items(workload.count(), workload::size, workload::duration, kind);
  }

  /** For patterns of jobs on one machine: a job's duration must be covered on size machines. */
  static Items endToEnd(SizedJobs workload, IntToLongFunction kind) {
    return new Items(
        workload.count(), job -> Math.toIntExact(workload.duration(job)), workload::size, kind);
  }

  int itemOf(int job) {
    return itemOfJob[job];
  }

  int count() {
    return lengths.length;
  }

  int length(int item) {
    return lengths[item];
  }

  int copies(int item) {
    return copies[item];
  }

  double[] demands() {
    return demands.clone();
  }

  Knapsack knapsack(int capacity) {
    return new Knapsack(capacity, lengths, copies);
  }

  /** Returns each job's weight, in lowest terms. */
  long[] toJobs(long[] itemWeights) {
    long divisor = Math.max(1, Arrays.stream(itemWeights).reduce(0, DurationTicks::gcd));
    return Arrays.stream(itemOfJob).mapToLong(item -> itemWeights[item] / divisor).toArray();
  }
}
