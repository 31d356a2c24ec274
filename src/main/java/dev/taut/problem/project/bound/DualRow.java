package dev.taut.problem.project.bound;

import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.problem.multiprocessor.bound.LpWeights;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.project.check.Bottleneck;
import dev.taut.problem.project.check.Events;
import dev.taut.problem.project.check.Network;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A bottleneck, and how a certificate names it.
 *
 * @param load the makespan that its whole work needs
 * @param resource the resource that it weighs, or -1 for a set of jobs that are apart
 */
record DualRow(Bottleneck bottleneck, Node.Obj evidence, long load, int resource) {
  /** Weights are scaled to at most this, which most small numbers divide. */
  private static final long FINEST_WEIGHT = 720_720;

  private static final long LP_EFFORT = 300_000_000;

  static DualRow of(Events events, Node.Obj evidence, int resource) {
    Bottleneck bottleneck = Bottleneck.read(events, Fields.of(evidence));
    return new DualRow(bottleneck, evidence, bottleneck.makespan(events, 0, 0), resource);
  }

  static DualRow plain(Events events, int resource) {
    return of(events, Node.object().put("resource", resource).build(), resource);
  }

  /** Returns the same resource with the weights of the pattern bound, if they give more. */
  Optional<DualRow> reweighed(Events events, BooleanSupplier stop) {
    Network network = events.network;
    int[] users =
        IntStream.range(0, network.count)
            .filter(
                job -> network.loads.leastUse(job, resource) > 0 && network.leastDuration(job) > 0)
            .toArray();
    if (users.length == 0 || bottleneck.capacity() > Bottleneck.MOST_ROOM) {
      return Optional.empty();
    }
    SizedJobs sized =
        new SizedJobs(
            (int) bottleneck.capacity(),
            Arrays.stream(users).map(job -> (int) network.loads.leastUse(job, resource)).toArray(),
            Arrays.stream(users).mapToLong(network::leastDuration).toArray());
    long[] found = LpWeights.bySize(sized, LP_EFFORT, stop);
    double heaviest = (double) Math.max(1, Arrays.stream(found).max().orElseThrow());
    double[] weights = new double[network.count];
    for (int at = 0; at < users.length; at++) {
      weights[users[at]] = Math.rint((double) found[at] / heaviest * (double) FINEST_WEIGHT);
    }
    return Optional.of(of(events, evidence.with("weights", Node.of(weights)), resource))
        .filter(row -> row.load > load);
  }

  /** Returns whether its jobs could not all run at once. */
  boolean isScarce() {
    return Arrays.stream(bottleneck.weight())
            .mapToDouble(modes -> (double) Arrays.stream(modes).max().orElseThrow())
            .sum()
        > (double) bottleneck.capacity();
  }
}
