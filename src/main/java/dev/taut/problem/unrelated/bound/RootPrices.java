package dev.taut.problem.unrelated.bound;

import dev.taut.core.Proof;
import dev.taut.problem.unrelated.assignment.FixedCounts;
import dev.taut.problem.unrelated.assignment.Opening;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.Workbench;
import org.jspecify.annotations.Nullable;

/**
 * Finds and certifies the best prices for the whole instance. The first solver of a race to finish
 * spares the others that work.
 */
public final class RootPrices {
  /** A certificate is rechecked in full, so it must close this share of the gap to be worth it. */
  private static final double WORTHWHILE = 0.15;

  /**
   * Prices, and counts adding up to the jobs that they lean to.
   *
   * @param bound the prices with their bound
   * @param counts the counts
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  public record Found(PriceBound bound, int[] counts) {}

  private volatile @Nullable Found settled;
  private volatile boolean casesTried;

  /** Returns the prices, offering schedules and certificates on the way. */
  public static Found find(Workbench bench) {
    RootPrices shared = bench.context().shared(RootPrices.class, RootPrices::new);
    FixedCounts rounding = new FixedCounts(bench);
    Found found = shared.settled;
    if (found == null) {
      found = shared.search(bench, rounding);
      shared.settled = found;
    }
    certify(bench, found.bound(), 0);
    rounding.restart(found.bound().prices());
    rounding.search(found.counts());
    if (!shared.casesTried) {
      CaseSearch.certify(bench, found);
      shared.casesTried = true;
    }
    return found;
  }

  private Found search(Workbench bench, FixedCounts rounding) {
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
    certify(bench, search.best(), WORTHWHILE);
    while (search.promising(bench.cutoff())) {
      Found elsewhere = settled;
      if (elsewhere != null) {
        return elsewhere;
      }
      search.round(bench.cutoff());
      certify(bench, search.best(), WORTHWHILE);
      rounding.tryIfNew(search.counts(), search.best().prices());
    }
    return new Found(search.best(), search.counts());
  }

  private static void certify(Workbench bench, PriceBound bound, double shareOfGap) {
    double certified = bench.context().certificate().map(Proof::bound).orElse(0.0);
    if (bound.value() - certified > shareOfGap * Math.max(0, bench.objective() - certified)) {
      Certificates.certifyPrices(bench.context(), bound.prices());
    }
  }
}
