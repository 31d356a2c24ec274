package dev.taut.problem.windows.exact;

import dev.taut.problem.windows.timing.Jobs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The lowest of many pieces at every time. Two pieces have equal slopes at one time at most, where
 * their levels are equal, so they cross at most once on each side of it.
 */
final class Envelope {
  private static final int MOST_ROOT_STEPS = 80;

  /** Disjoint spans of time in rising order, each with the piece that is lowest there. */
  private static final class Spans {
    Piece[] piece = new Piece[16];
    double[] from = new double[16];
    double[] to = new double[16];
    int size;

    void add(Piece lowest, double start, double end) {
      if (end <= start) {
        return;
      }
      if (size > 0 && isSame(piece[size - 1], lowest) && to[size - 1] == start) {
        to[size - 1] = end;
        return;
      }
      if (size == piece.length) {
        piece = Arrays.copyOf(piece, 2 * size);
        from = Arrays.copyOf(from, 2 * size);
        to = Arrays.copyOf(to, 2 * size);
      }
      piece[size] = lowest;
      from[size] = start;
      to[size++] = end;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Piece one, Piece other) {
      return one == other;
    }
  }

  private final Jobs jobs;
  private final double tie;
  private Spans spans = new Spans();
  private Spans merged = new Spans();

  /** Costs that differ by no more than {@code tie} count as equal. */
  Envelope(Jobs jobs, double tie) {
    this.jobs = jobs;
    this.tie = tie;
  }

  /** Adds a piece that spans some time. */
  void add(Piece fresh) {
    merged.size = 0;
    double done = fresh.from();
    for (int at = 0; at < spans.size; at++) {
      Piece old = spans.piece[at];
      double from = spans.from[at];
      double to = spans.to[at];
      merged.add(fresh, done, Math.min(from, fresh.to()));
      merged.add(old, from, Math.min(to, fresh.from()));
      double start = Math.max(from, fresh.from());
      double end = Math.min(to, fresh.to());
      if (start < end) {
        contest(old, fresh, start, end);
      }
      merged.add(old, Math.max(from, fresh.to()), to);
      done = Math.max(done, to);
    }
    merged.add(fresh, done, fresh.to());
    Spans spare = spans;
    spans = merged;
    merged = spare;
  }

  /**
   * Empties the envelope and returns the pieces that are cheaper than all before them, since jobs
   * may always end early. A flat piece is returned as its first moment.
   */
  List<Piece> drain() {
    List<Piece> falling = new ArrayList<>(spans.size);
    double lowest = Double.POSITIVE_INFINITY;
    for (int at = 0; at < spans.size; at++) {
      Piece piece = spans.piece[at];
      double from = spans.from[at];
      double to = piece.isFlat() ? from : spans.to[at];
      double last = piece.cost(jobs, to);
      if (last < lowest - (piece.isFlat() ? tie : 0)) {
        if (piece.cost(jobs, from) > lowest + 2 * tie) {
          from = Math.max(from, Math.min(to, piece.timeAt(jobs, lowest)));
        }
        falling.add(piece.between(from, to));
        lowest = last;
      }
    }
    spans.size = 0;
    return falling;
  }

  private void contest(Piece old, Piece fresh, double start, double end) {
    double turn =
        (old.base() * fresh.share() - fresh.base() * old.share()) / (fresh.share() - old.share());
    double atStart = excess(old, fresh, start);
    double atEnd = excess(old, fresh, end);
    if (turn > start && turn < end) {
      double atTurn = excess(old, fresh, turn);
      contestMonotone(old, fresh, start, turn, atStart, atTurn);
      contestMonotone(old, fresh, turn, end, atTurn, atEnd);
    } else {
      contestMonotone(old, fresh, start, end, atStart, atEnd);
    }
  }

  private void contestMonotone(
      Piece old, Piece fresh, double start, double end, double atStart, double atEnd) {
    boolean oldWillDo = Math.min(atStart, atEnd) >= -tie;
    boolean freshWillDo = Math.max(atStart, atEnd) <= tie;
    // Many orders give one curve. Letting the wider piece win a tie keeps it from fragmenting.
    if (freshWillDo && (!oldWillDo || fresh.to() - fresh.from() > old.to() - old.from())) {
      merged.add(fresh, start, end);
    } else if (oldWillDo) {
      merged.add(old, start, end);
    } else {
      double crossing = crossing(old, fresh, start, end, atStart < 0);
      merged.add(atStart < 0 ? fresh : old, start, crossing);
      merged.add(atStart < 0 ? old : fresh, crossing, end);
    }
  }

  private double excess(Piece old, Piece fresh, double time) {
    return fresh.cost(jobs, time) - old.cost(jobs, time);
  }

  /** Newton's method, with bisection where it would leave the bracket. */
  private double crossing(Piece old, Piece fresh, double start, double end, boolean freshFirst) {
    double low = start;
    double high = end;
    double time = (low + high) / 2;
    for (int step = 0; step < MOST_ROOT_STEPS && low < time && time < high; step++) {
      double oldCost = old.cost(jobs, time);
      double freshCost = fresh.cost(jobs, time);
      double excess = freshCost - oldCost;
      if (Math.abs(excess) <= tie / 8) {
        break;
      }
      if ((excess < 0) == freshFirst) {
        low = time;
      } else {
        high = time;
      }
      double guess =
          time - excess / (fresh.slope(jobs, time, freshCost) - old.slope(jobs, time, oldCost));
      time = guess > low && guess < high ? guess : (low + high) / 2;
    }
    return time;
  }
}
