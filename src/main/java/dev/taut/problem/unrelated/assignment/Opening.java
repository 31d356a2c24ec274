package dev.taut.problem.unrelated.assignment;

import java.util.function.Consumer;

/**
 * Where every solver starts.
 *
 * @param counts those of the greedy schedule, or of the race's best
 * @param prices roughly right for those counts
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Opening(int[] counts, double[] prices) {
  private static final int FEWEST_JOBS_AUCTIONED = 20;
  private static final double[] INCREMENTS = {0.2, 0.04, 0.008};

  /** Offers the greedy schedule, then better ones with the same counts. */
  public static Opening of(Workbench bench) {
    return of(bench, rough -> {});
  }

  /** As {@link #of(Workbench)}, and shows the first rough prices if refining them takes a while. */
  public static Opening of(Workbench bench, Consumer<Opening> preview) {
    PlaceCosts costs = bench.costs();
    int[][] greedy = GreedySequences.sequences(costs);
    bench.offer(greedy);
    int[] counts = bench.bestCounts().orElseGet(() -> GreedySequences.counts(greedy));
    if (costs.jobs() < FEWEST_JOBS_AUCTIONED) {
      Assignment exact = new Assignment(costs, bench.watch());
      exact.solve(counts, Double.POSITIVE_INFINITY);
      bench.offer(exact.sequences());
      return new Opening(counts, exact.prices());
    }
    Auction auction = new Auction(costs, counts, new double[costs.jobs()], bench.watch());
    double meanCost = bench.objective() / costs.jobs();
    for (double increment : INCREMENTS) {
      auction.phase(increment * meanCost).ifPresent(bench::offer);
      if (increment == INCREMENTS[0]) {
        preview.accept(new Opening(counts, auction.prices().clone()));
      }
    }
    return new Opening(counts, auction.prices());
  }
}
