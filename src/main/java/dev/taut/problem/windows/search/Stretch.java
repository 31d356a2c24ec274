package dev.taut.problem.windows.search;

import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.TautString;
import dev.taut.scheduling.Neighbourhood;
import dev.taut.scheduling.TabuList;
import dev.taut.scheduling.TabuSearch;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The insertions and exchanges within some consecutive positions of an order. The jobs outside keep
 * their times, so a move is scored exactly by timing the stretch alone.
 */
final class Stretch implements Neighbourhood {
  /** A move that changes the cost by less than this share changes nothing. */
  private static final double SAME_COST = 1e-11;

  private static final List<OrderChange> MOVES = List.of(new Insertion(), new Exchange());
  private static final int POSITION_BITS = 28;
  private static final int POSITION_MASK = (1 << POSITION_BITS) - 1;

  private final Jobs jobs;
  private final TautString timing;
  private final SplittableRandom random;
  private final int[] order;
  private final int from;
  private final int to;
  private final double earliest;
  private final double latest;
  private final int[] best;
  private final int[] datesMet;
  private double cost;
  private double bestCost;

  /** Takes over the order, and the timing, which has just timed all of it. */
  Stretch(Jobs jobs, TautString timing, int[] order, int from, int to, SplittableRandom random) {
    this.jobs = jobs;
    this.timing = timing;
    this.order = order;
    this.from = from;
    this.to = to;
    this.random = random;
    earliest = from == 0 ? 0 : timing.start[from - 1] + timing.duration[from - 1];
    latest = to == order.length ? jobs.horizon : timing.start[to];
    best = Arrays.copyOfRange(order, from, to);
    datesMet = new int[to - from];
    cost = time();
    bestCost = cost;
  }

  /** Makes a few random moves that fit. */
  void shake(int tries) {
    for (int attempt = 0; attempt < tries; attempt++) {
      OrderChange move = MOVES.get(random.nextInt(MOVES.size()));
      int one = random.nextInt(from, to);
      int other = random.nextInt(from, to);
      if (move.isPossible(jobs, order, one, other)
          && Double.isFinite(costAfter(move, one, other))) {
        move.apply(order, one, other);
      }
    }
    cost = time();
  }

  /** Returns the jobs of the stretch in the best order seen. */
  int[] best() {
    return best;
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public void scan(TabuSearch search) {
    countDatesMet();
    for (int one = from; one < to; one++) {
      for (int other = from; other < to; other++) {
        // No move helps unless it involves a job that starts at its release or ends at its due
        // date.
        int before = Math.min(one, other) - from - 1;
        if (other == one
            || other == one - 1
            || datesMet[Math.max(one, other) - from] == (before < 0 ? 0 : datesMet[before])) {
          continue;
        }
        for (int kind = 0; kind < MOVES.size(); kind++) {
          if (MOVES.get(kind).isPossible(jobs, order, one, other)) {
            double after = costAfter(MOVES.get(kind), one, other);
            // Moves that change nothing are many, and would hold the search on its plateau.
            if (Math.abs(after - cost) > SAME_COST * cost) {
              long move = ((long) kind << POSITION_BITS | one) << POSITION_BITS | other;
              search.consider(
                  move, after, search.isTabu(order[one]) || search.isTabu(order[other]));
            }
          }
        }
      }
    }
  }

  @Override
  public void apply(long move, TabuList tabu) {
    int one = (int) (move >> POSITION_BITS) & POSITION_MASK;
    int other = (int) move & POSITION_MASK;
    tabu.forbid(order[one], random.nextInt(2, 7));
    tabu.forbid(order[other], random.nextInt(1, 4));
    MOVES.get((int) (move >> (2 * POSITION_BITS))).apply(order, one, other);
    cost = time();
  }

  @Override
  public void improved() {
    if (cost < bestCost) {
      bestCost = cost;
      System.arraycopy(order, from, best, 0, best.length);
    }
  }

  double costAfter(OrderChange move, int one, int other) {
    move.apply(order, one, other);
    double after = time();
    move.apply(order, other, one);
    return after;
  }

  private double time() {
    return timing.time(order, from, to, earliest, latest);
  }

  private void countDatesMet() {
    int met = 0;
    for (int at = from; at < to; at++) {
      met += timing.startsAtRelease(order, at) || timing.endsAtDue(order, at) ? 1 : 0;
      datesMet[at - from] = met;
    }
  }
}
