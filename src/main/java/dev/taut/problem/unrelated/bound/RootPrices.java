package dev.taut.problem.unrelated.bound;

import dev.taut.problem.unrelated.assignment.FixedCounts;
import dev.taut.problem.unrelated.assignment.Opening;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.Workbench;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The best prices for the whole instance. The first solver to find them spares the others that. */
public final class RootPrices {
  /**
   * Prices, and counts adding up to the jobs that they lean to.
   *
   * @param bound the prices with their bound
   * @param counts the counts
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  public record Found(PriceBound bound, int[] counts) {}

  private volatile @Nullable Found settled;

  /** Returns the prices, offering schedules on the way and showing each round's best bound. */
  public static Found find(Workbench bench, Consumer<PriceBound> progress) {
    RootPrices shared = bench.context().shared(RootPrices.class, RootPrices::new);
    FixedCounts rounding = new FixedCounts(bench);
    Found found = shared.settled;
    if (found == null) {
      found = shared.search(bench, rounding, progress);
      shared.settled = found;
    }
    progress.accept(found.bound());
    rounding.restart(found.bound().prices());
    rounding.search(found.counts());
    return found;
  }

  private Found search(Workbench bench, FixedCounts rounding, Consumer<PriceBound> progress) {
    PlaceCosts costs = bench.costs();
    Opening opening = Opening.of(bench);
    double[] prices = PriceLevel.suiting(costs, opening.counts(), opening.prices(), bench.watch());
    PriceSearch search =
        new PriceSearch(
            costs,
            CountRanges.all(costs),
            opening.counts(),
            prices,
            bench.objective(),
            bench.watch());
    progress.accept(search.best());
    while (search.promising(bench.cutoff())) {
      Found elsewhere = settled;
      if (elsewhere != null) {
        return elsewhere;
      }
      search.round(bench.cutoff());
      progress.accept(search.best());
      rounding.tryIfNew(search.counts(), search.best().prices());
    }
    return new Found(search.best(), search.counts());
  }
}
