package dev.taut.problem.project.check;

import dev.taut.check.CapacityBound;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weights of the jobs, such that those that run at any one moment weigh at most the capacity.
 *
 * @param weight by job and mode
 * @param capacity above 0
 */
public record Bottleneck(long[][] weight, long capacity) {
  /** The most steps that showing a set of jobs to be apart may take. */
  public static final long MOST_WORK = 300_000_000;

  /** The largest capacity for which weights other than the uses can be rechecked. */
  public static final int MOST_ROOM = 100_000;

  /**
   * Reads a resource, other weights on one, or a set of jobs no two of which can overlap.
   *
   * @throws Rejection if it is none of these
   */
  public static Bottleneck read(Events events, Fields evidence) {
    Network network = events.network;
    if (evidence.node("apart").isPresent()) {
      return apart(events, evidence.wholes("apart"));
    }
    int resource = resource(network, evidence);
    long capacity = network.loads.capacity[resource];
    if (evidence.node("weights").isEmpty()) {
      return of(network, (job, mode) -> network.loads.use(job, mode, resource), capacity);
    }
    Rejection.unless(capacity <= MOST_ROOM, () -> "the capacity is too large for weights");
    long[] weights = CapacityBound.weights(evidence, network.count);
    int[] sizes = new int[network.count];
    Arrays.setAll(sizes, job -> (int) network.loads.leastUse(job, resource));
    long heaviest = CapacityBound.heaviestByRoom(sizes, weights, (int) capacity)[(int) capacity];
    return of(network, (job, mode) -> weights[job], heaviest);
  }

  /** Reads the number of a resource, which counts from 0 in the instance's order. */
  static int resource(Network network, Fields evidence) {
    int resource = evidence.whole("resource");
    Rejection.unless(
        resource >= 0 && resource < network.loads.capacity.length,
        () -> "there is no resource " + resource);
    return resource;
  }

  /** Returns, for each of some jobs, jobs that it cannot overlap. A pair may be listed one way. */
  public static BitSet[] clashes(Events events, int[] jobs) {
    Rejection.unless(
        jobs.length * events.pathWork() <= MOST_WORK, () -> "too many jobs are said to be apart");
    Loads loads = events.network.loads;
    Set<List<Integer>> ruledApart = new HashSet<>();
    events.network.rules.forEach(rule -> keptApart(events, rule).ifPresent(ruledApart::add));
    BitSet[] clashes = new BitSet[jobs.length];
    for (int at = 0; at < jobs.length; at++) {
      int job = jobs[at];
      long[] after = events.pathsFrom(Events.end(job), true);
      clashes[at] = new BitSet();
      for (int other : jobs) {
        boolean apart = after[Events.start(other)] >= 0 || ruledApart.contains(List.of(job, other));
        for (int resource : loads.resources[job][0]) {
          apart =
              apart
                  || loads.leastUse(job, resource) + loads.leastUse(other, resource)
                      > loads.capacity[resource];
        }
        clashes[at].set(other, apart && other != job);
      }
    }
    return clashes;
  }

  /**
   * Returns a least makespan, from the work that lies after the tick {@code from} and more than
   * {@code tail} ticks before the end.
   */
  public long makespan(Events events, long from, long tail) {
    long[] weights = new long[weight.length];
    long[] ticks = new long[weight.length];
    for (int job = 0; job < weight.length; job++) {
      long outside =
          Math.max(0, from - events.earliest[Events.start(job)])
              + Math.max(0, tail - events.tail[Events.end(job)]);
      for (int mode = 0; mode < weight[job].length; mode++) {
        long inside = Math.max(0, events.network.shortest[job][mode] - outside);
        if (mode == 0
            || product(weight[job][mode], inside).compareTo(product(weights[job], ticks[job]))
                < 0) {
          weights[job] = weight[job][mode];
          ticks[job] = inside;
        }
      }
    }
    long needed = Math.min(Network.NEVER, CapacityBound.share(weights, ticks, capacity));
    return needed == 0 ? 0 : from + needed + tail;
  }

  private static BigInteger product(long one, long other) {
    return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
  }

  private static Bottleneck apart(Events events, int[] jobs) {
    BitSet among = new BitSet();
    for (int job : jobs) {
      Rejection.unless(
          job >= 0 && job < events.network.count && !among.get(job),
          () -> "job number " + job + " is unknown, or comes twice");
      among.set(job);
    }
    BitSet[] clashes = clashes(events, jobs);
    for (int at = 0; at < jobs.length; at++) {
      for (int other = 0; other < at; other++) {
        Rejection.unless(
            clashes[at].get(jobs[other]) || clashes[other].get(jobs[at]),
            events.network.jobs.get(jobs[at]).id(),
            "can overlap a job that is said to be apart from it");
      }
    }
    return of(events.network, (job, mode) -> among.get(job) ? 1 : 0, 1);
  }

  /** Returns the two jobs of a rule that says that one of them ends before the other starts. */
  private static Optional<List<Integer>> keptApart(Events events, Clause rule) {
    Set<List<Integer>> pairs = new HashSet<>();
    for (List<Clause.Inequality> sides : rule.alternatives()) {
      Optional<Events.Lag> lag =
          events
              .distance(sides.get(0))
              .filter(
                  each ->
                      each.least() >= 0
                          && each.from() % 2 == 1
                          && each.to() % 2 == 0
                          && each.to() != events.makespan);
      if (lag.isEmpty()) {
        return Optional.empty();
      }
      pairs.add(Stream.of(lag.get().from() / 2, lag.get().to() / 2).sorted().toList());
    }
    return pairs.size() == 1 ? pairs.stream().findAny() : Optional.empty();
  }

  private static Bottleneck of(
      Network network, ToLongBiFunction<Integer, Integer> weigh, long capacity) {
    long[][] weight = new long[network.count][];
    Arrays.setAll(
        weight,
        job ->
            IntStream.range(0, network.longest[job].length)
                .mapToLong(mode -> weigh.applyAsLong(job, mode))
                .toArray());
    return new Bottleneck(weight, Math.max(1, capacity));
  }
}
