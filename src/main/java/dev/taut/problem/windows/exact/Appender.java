package dev.taut.problem.windows.exact;

import dev.taut.problem.windows.exact.Piece.Trail;
import dev.taut.problem.windows.timing.Jobs;
import java.util.List;
import java.util.function.Consumer;

/**
 * Puts one more job after a set of jobs: from their cost F(s) by the time s, it makes the pieces of
 * the least F(s) + cost(t − s) for every end t. At the best s, either the new job shares the level
 * of those before it, or s is pinned at a corner of F or at the job's release.
 */
final class Appender {
  /** Levels in this ratio differ by rounding alone, and make no corner. */
  private static final double SAME_LEVEL = 1 + 1e-10;

  private static final double ANY = Double.POSITIVE_INFINITY;

  private final Jobs jobs;
  private final double tie;
  private final Consumer<Piece> sink;
  private int job;
  private double latest;
  private double dearest;

  Appender(Jobs jobs, double tie, Consumer<Piece> sink) {
    this.jobs = jobs;
    this.tie = tie;
    this.sink = sink;
  }

  /**
   * Hands the sink the pieces, as far as they end by {@code endBy} and cost below {@code cutoff}.
   */
  void append(List<Piece> before, int next, double endBy, double cutoff) {
    job = next;
    latest = Math.min(endBy, jobs.due[job]);
    dearest = cutoff;
    double release = jobs.release[job];
    double levelBefore = 0;
    for (int at = 0; at < before.size(); at++) {
      Piece piece = before.get(at);
      double nextFrom = at + 1 < before.size() ? before.get(at + 1).from() : ANY;
      double start = Math.max(release, piece.from());
      if (start + jobs.shortest[job] > latest + jobs.noise) {
        return;
      }
      if (nextFrom <= release) {
        continue;
      }
      Trail trail = new Trail(job, piece.trail());
      double lastCost = piece.lastCost(jobs);
      if (piece.to() <= start) {
        pin(start, lastCost, levelBefore, ANY, trail);
        levelBefore = 0;
        continue;
      }
      if (piece.level(start) > levelBefore * SAME_LEVEL) {
        pin(start, piece.cost(jobs, start), levelBefore, piece.level(start), trail);
      }
      stretchTogether(piece, start, trail);
      levelBefore = 0;
      if (nextFrom > piece.to() + jobs.noise) {
        pin(piece.to(), lastCost, piece.level(piece.to()), ANY, trail);
      } else if (before.get(at + 1).cost(jobs, nextFrom) >= lastCost - 2 * tie) {
        levelBefore = piece.level(piece.to());
      }
    }
  }

  /** The job starts at a fixed moment and stretches alone between two levels. */
  private void pin(double start, double cost, double low, double high, Trail trail) {
    double least = jobs.duration(job, low);
    double most = jobs.duration(job, high);
    if (least < most) {
      emit(start + least, start + most, start, jobs.share[job], cost, trail);
    } else {
      emit(start + least, start + least, 0, 0, cost + jobs.cost(job, least), trail);
    }
  }

  /** The job follows the piece's level: at its shortest, then stretching, then at its longest. */
  private void stretchTogether(Piece piece, double start, Trail trail) {
    double shortest = jobs.shortest[job];
    double longest = jobs.longest[job];
    if (shortest == longest) {
      shift(piece, start, piece.to(), shortest, trail);
      return;
    }
    double leavesShortest = piece.base() + piece.share() * (shortest / jobs.share[job]);
    double reachesLongest = piece.base() + piece.share() * (longest / jobs.share[job]);
    if (start < leavesShortest) {
      shift(piece, start, Math.min(piece.to(), leavesShortest), shortest, trail);
    }
    double from = Math.max(start, leavesShortest);
    double to = Math.min(piece.to(), reachesLongest);
    if (from <= to) {
      emit(
          from + jobs.duration(job, piece.level(from)),
          to + jobs.duration(job, piece.level(to)),
          piece.base(),
          piece.share() + jobs.share[job],
          piece.fixed(),
          trail);
    }
    if (piece.to() > reachesLongest) {
      shift(piece, Math.max(start, reachesLongest), piece.to(), longest, trail);
    }
  }

  private void shift(Piece piece, double from, double to, double duration, Trail trail) {
    emit(
        from + duration,
        to + duration,
        piece.base() + duration,
        piece.share(),
        piece.fixed() + jobs.cost(job, duration),
        trail);
  }

  private void emit(double from, double to, double base, double share, double fixed, Trail trail) {
    if (from > latest + jobs.noise) {
      return;
    }
    Piece piece = new Piece(from, Math.max(from, Math.min(to, latest)), base, share, fixed, trail);
    double lastCost = piece.lastCost(jobs);
    if (lastCost >= dearest) {
      return;
    }
    // A job with no minimum costs infinitely much at first, which no comparison could handle.
    if (piece.cost(jobs, from) > dearest) {
      piece =
          piece.between(
              Math.max(from, Math.min(piece.to(), piece.timeAt(jobs, dearest))), piece.to());
    }
    boolean moment = piece.to() - piece.from() <= jobs.noise;
    sink.accept(moment ? new Piece(piece.from(), 2 * jobs.horizon, 0, 0, lastCost, trail) : piece);
  }
}
