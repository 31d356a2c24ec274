package dev.taut.problem.unrelated.bound;

import dev.taut.check.CertificateData;
import dev.taut.problem.unrelated.assignment.FixedCounts;
import dev.taut.problem.unrelated.assignment.Opening;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.Workbench;
import dev.taut.problem.unrelated.check.CountRanges;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds and certifies the best prices for the whole instance. The first solver of a race to finish
 * spares the others that work.
 */
public final class RootPrices {
  /** A certificate is rechecked in full, so it must close this share of the gap to be worth it. */
  private static final double WORTHWHILE = 0.15;

  private static final int QUICKLY_RECHECKED_JOBS = 3_000;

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

  /** Certifies the best prices that it can find, and offers schedules on the way. */
  static void certifyBest(Workbench bench) {
    Found found = find(bench, true);
    if (bench.context().wantsProof() && bench.costs().machines() > 1) {
      CaseSearch.prove(bench, found);
    }
  }

  /** As {@link #certifyBest}, but returns the prices as soon as branching is the better course. */
  public static Found forBranching(Workbench bench) {
    return find(bench, false);
  }

  private static Found find(Workbench bench, boolean patient) {
    if (bench.costs().machines() == 1) {
      return ofOneMachine(bench);
    }
    RootPrices shared = bench.context().shared(RootPrices.class, RootPrices::new);
    FixedCounts rounding = new FixedCounts(bench);
    Found found = shared.settled;
    if (found == null) {
      found = shared.search(bench, rounding, patient);
    }
    certify(bench, found.bound(), 0);
    rounding.restart(found.counts(), found.bound().prices());
    rounding.search(found.counts());
    if (!shared.casesTried) {
      CaseSearch.certify(bench, found);
      shared.casesTried = true;
    }
    return found;
  }

  /** The count is decided, so the assignment's prices prove its optimum as the only case. */
  private static Found ofOneMachine(Workbench bench) {
    Opening opening = Opening.of(bench);
    FixedCounts only = new FixedCounts(bench);
    Certificates.certifyCases(bench.context(), List.of(Certificates.priced(opening.prices())));
    only.restart(opening.counts(), opening.prices());
    double bound = only.settle(opening.counts());
    Certificates.certifyCases(bench.context(), List.of(Certificates.priced(only.prices())));
    return new Found(new PriceBound(only.prices(), bound, opening.counts()), opening.counts());
  }

  private Found search(Workbench bench, FixedCounts rounding, boolean patient) {
    PlaceCosts costs = bench.costs();
    // Even rough prices prove far more than the weights do, so a short run should have them.
    Opening opening =
        patient
            ? Opening.of(bench, rough -> announce(bench, levelled(bench, rough)))
            : Opening.of(bench);
    PriceRounds search =
        new PriceRounds(
            costs,
            CountRanges.all(costs),
            opening.counts(),
            levelled(bench, opening),
            bench.objective(),
            bench.watch());
    certify(bench, search.best(), WORTHWHILE);
    while (search.promising(bench.cutoff())) {
      Found elsewhere = settled;
      if (elsewhere != null) {
        return elsewhere;
      }
      if (search.torn() && !patient) {
        return new Found(search.best(), search.counts());
      }
      search.round(bench.cutoff());
      certify(bench, search.best(), WORTHWHILE);
      rounding.tryIfNew(search.counts(), search.best().prices());
    }
    Found found = new Found(search.best(), search.counts());
    settled = found;
    return found;
  }

  /** On a large instance the recheck takes seconds, so the bound is claimed ahead of it. */
  private static void announce(Workbench bench, double[] prices) {
    PlaceCosts costs = bench.costs();
    if (costs.jobs() > QUICKLY_RECHECKED_JOBS) {
      bench.claim(PriceBound.of(costs, CountRanges.all(costs), prices, bench.watch()).value());
    }
    Certificates.certifyPrices(bench.context(), prices);
  }

  private static double[] levelled(Workbench bench, Opening opening) {
    return PriceLevel.suiting(bench.costs(), opening.counts(), opening.prices(), bench.watch());
  }

  private static void certify(Workbench bench, PriceBound bound, double shareOfGap) {
    double certified = bench.context().certificate().map(CertificateData::bound).orElse(0.0);
    if (bound.value() - certified > shareOfGap * Math.max(0, bench.objective() - certified)) {
      Certificates.certifyPrices(bench.context(), bound.prices());
    }
  }
}
