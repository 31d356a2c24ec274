package dev.taut.problem.windows.exact;

import dev.taut.problem.windows.bound.TimePrices;
import dev.taut.problem.windows.timing.Jobs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a sweep in one direction knows in advance: which jobs may come next, and what they must pay.
 *
 * <p>A schedule costs the prices' bound plus its <em>waste</em>: what each job pays above its least
 * payment, and the worth of idle time. Waste never falls as a schedule grows.
 */
final class Outlook {
  /** Beyond this many windows open at once, even a narrow sweep is too slow to help. */
  private static final int MOST_OPEN = 160;

  final Jobs jobs;
  final double rootBound;
  private final TimePrices prices;
  private final int[] byDue;
  private final List<int[]> open;
  private final double[] leastPayment;

  private Outlook(Jobs jobs, TimePrices prices, int[] byDue, List<int[]> open) {
    this.jobs = jobs;
    this.prices = prices;
    this.byDue = byDue;
    this.open = open;
    rootBound = prices.bound(jobs.release, jobs.due);
    leastPayment =
        IntStream.range(0, jobs.count)
            .mapToDouble(job -> prices.payment(job, jobs.release[job], jobs.due[job]))
            .toArray();
  }

  /** Returns nothing if too many windows overlap, or the prices prove nothing. */
  static Optional<Outlook> of(Jobs jobs, TimePrices prices) {
    int[] byDue = jobs.sortedBy(job -> jobs.due[job]);
    int[] ranksByRelease = jobs.sortedBy(rank -> jobs.release[byDue[rank]]);
    List<int[]> open = new ArrayList<>();
    List<Integer> ranks = new ArrayList<>();
    int released = 0;
    for (int rank = 0; rank < jobs.count; rank++) {
      while (released < jobs.count
          && jobs.release[byDue[ranksByRelease[released]]] < jobs.due[byDue[rank]]) {
        ranks.add(ranksByRelease[released++]);
      }
      if (ranks.size() > MOST_OPEN || !ranks.contains(rank)) {
        return Optional.empty();
      }
      ranks.sort(null);
      open.add(ranks.stream().mapToInt(Integer::intValue).toArray());
      ranks.remove(0);
    }
    open.add(new int[0]);
    return Optional.of(new Outlook(jobs, prices, byDue, open))
        .filter(outlook -> outlook.rootBound > 0);
  }

  int job(int rank) {
    return byDue[rank];
  }

  double leastPayment(int job) {
    return leastPayment[job];
  }

  /** Returns the ranks that may follow: those released before the first remaining job is due. */
  int[] candidates(Done done) {
    return done.missingFrom(open.get(done.next));
  }

  /** Returns the latest time from which the candidates can still meet their due dates. */
  double latestStart(int[] candidates) {
    double latest = jobs.horizon;
    for (int at = candidates.length - 1; at >= 0; at--) {
      int job = byDue[candidates[at]];
      latest = Math.min(latest, jobs.due[job]) - jobs.shortest[job];
    }
    return latest;
  }

  /** Returns the least, over the piece, of its cost plus the worth of the time until it ends. */
  double leastOutlay(Piece piece) {
    int stretch = prices.stretchAt(piece.from());
    if (piece.isFlat()) {
      return piece.fixed() + prices.worthUntil(stretch, piece.from());
    }
    double least = Double.POSITIVE_INFINITY;
    do {
      double best =
          Math.min(
              prices.border(stretch + 1),
              Math.max(
                  prices.border(stretch), piece.base() + piece.share() * prices.level(stretch)));
      double time = Math.max(piece.from(), Math.min(piece.to(), best));
      least = Math.min(least, piece.cost(jobs, time) + prices.worthUntil(stretch, time));
      stretch++;
    } while (stretch < prices.stretches() && prices.border(stretch) < piece.to());
    return least;
  }

  /** Returns the waste that the candidates cannot avoid if none starts before this time. */
  double wasteAhead(int[] candidates, double time) {
    double waste = 0;
    for (int rank : candidates) {
      int job = byDue[rank];
      if (jobs.release[job] < time - jobs.noise) {
        waste += prices.payment(job, time - jobs.noise, jobs.due[job]) - leastPayment[job];
      }
    }
    return waste;
  }
}
