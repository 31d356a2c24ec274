package dev.taut.problem.unrelated.bound;

import dev.taut.check.CertificateData;
import dev.taut.document.Node;
import dev.taut.problem.unrelated.assignment.FixedCounts;
import dev.taut.problem.unrelated.assignment.Workbench;
import dev.taut.problem.unrelated.check.CountRanges;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Strengthens the certificate of a small instance, often up to the optimum, by splitting the case
 * with the lowest bound for as long as a small budget lasts. Unlike branch and bound it rules
 * nothing out beforehand, so each case's prices stand by themselves.
 */
final class CaseSearch {
  private static final long MOST_WORK = 40_000_000;
  private static final int MOST_SPLITS = 40;
  private static final int MOST_JOBS = 100;
  private static final int MOST_SPLITS_TO_PROVE = 3_000;
  private static final int MOST_JOBS_TO_PROVE = 300;

  private final Workbench bench;
  private final FixedCounts fixed;
  private final PriorityQueue<Case> open =
      new PriorityQueue<>(Comparator.comparingDouble(each -> each.bound));

  private static final class Case {
    private final CountRanges ranges;
    private final List<Case> parts = new ArrayList<>();
    private double[] prices;
    private int[] counts;
    private double bound = Double.POSITIVE_INFINITY;
    private @Nullable Split split;

    Case(CountRanges ranges, double[] prices, int[] counts) {
      this.ranges = ranges;
      this.prices = prices;
      this.counts = counts;
    }
  }

  private CaseSearch(Workbench bench) {
    this.bench = bench;
    fixed = new FixedCounts(bench);
  }

  /** Certifies cases under the root's prices, if the instance is small and they prove more. */
  static void certify(Workbench bench, RootPrices.Found root) {
    if (bench.costs().jobs() <= MOST_JOBS && root.bound().value() < bench.cutoff()) {
      new CaseSearch(bench).run(root, MOST_SPLITS, MOST_WORK);
    }
  }

  /** The same with ever larger budgets, until the cases prove the best schedule. */
  static void prove(Workbench bench, RootPrices.Found root) {
    boolean cutShort = bench.costs().jobs() <= MOST_JOBS_TO_PROVE;
    for (int splits = 4 * MOST_SPLITS; cutShort && splits <= MOST_SPLITS_TO_PROVE; splits *= 4) {
      cutShort =
          bench.context().certificate().map(CertificateData::bound).orElse(0.0) < bench.cutoff()
              && new CaseSearch(bench).run(root, splits, Long.MAX_VALUE / 2);
    }
  }

  /** Returns whether the budget ended it. */
  private boolean run(RootPrices.Found found, int mostSplits, long mostWork) {
    long limit = bench.watch().work() + mostWork;
    Case root =
        bounded(new Case(CountRanges.all(bench.costs()), found.bound().prices(), found.counts()));
    for (int splits = 0; splits < mostSplits && bench.watch().work() < limit; splits++) {
      Case lowest = open.element();
      Split split = lowest.split;
      if (split == null || lowest.bound >= bench.cutoff()) {
        break;
      }
      open.remove();
      lowest.parts.add(bounded(new Case(split.lower(lowest.ranges), lowest.prices, lowest.counts)));
      lowest.parts.add(bounded(new Case(split.upper(lowest.ranges), lowest.prices, lowest.counts)));
    }
    if (open.element().bound > found.bound().value()) {
      List<Node> steps = new ArrayList<>();
      write(root, steps);
      Certificates.certifyCases(bench.context(), steps);
    }
    return open.element().split != null && open.element().bound < bench.cutoff();
  }

  private Case bounded(Case part) {
    if (part.ranges.narrow()) {
      int[] inherited = part.counts;
      part.counts =
          NearestCounts.to(machine -> inherited[machine], part.ranges, bench.costs().jobs());
      if (part.ranges.decided()) {
        fixed.restart(part.counts, part.prices);
        part.bound = fixed.settle(part.counts);
        part.prices = fixed.prices();
      } else {
        price(part);
      }
    }
    open.add(part);
    return part;
  }

  private void price(Case part) {
    double cutoff = bench.cutoff();
    PriceRounds search =
        new PriceRounds(
            bench.costs(), part.ranges, part.counts, part.prices, cutoff, bench.watch());
    while (search.promising(cutoff)) {
      search.round(cutoff);
    }
    part.prices = search.best().prices();
    part.bound = search.best().value();
    part.counts = search.counts();
    part.split = Split.guidedBy(search.ascent(), part.ranges);
    fixed.tryIfNew(part.counts, part.prices);
  }

  private static void write(Case part, List<Node> steps) {
    if (part.split == null || part.parts.isEmpty()) {
      steps.add(Certificates.priced(part.prices));
    } else {
      steps.add(Certificates.divided(part.split));
      part.parts.forEach(each -> write(each, steps));
    }
  }
}
