package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.plan.CostLattice;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.problem.crashing.plan.Rewrite;
import dev.taut.scheduling.TabuList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A tabu walk over machine orders. A whole neighbourhood would take too many flows, so each step
 * weighs one random move, and takes it if it costs no more than a random allowance. A job that has
 * just moved gets no allowance: only a real gain may move it again.
 */
final class Walk {
  private static final int TENURE = 8;
  private static final int MOST_DRAWS = 200;

  /** The mean clash with the present times that a move may have, as a share of a typical job. */
  private static final double MISFIT = 0.1;

  private final OrderTiming timing;
  private final SplittableRandom random;
  private final TabuList tabu;
  private final Rewrite change;
  private final OrderMove shift;
  private final OrderMove tailSwap;
  private final OrderMove stretchSwap;
  private final OrderMove setAside;
  private final double meanMisfit;

  Walk(OrderTiming timing, TabuList tabu, SplittableRandom random) {
    this.timing = timing;
    this.tabu = tabu;
    this.random = random;
    change = new Rewrite(timing.project().jobs());
    Room room = new Room(timing);
    shift = new Shift(timing, room, random);
    tailSwap = new TailSwap(timing, room, random);
    stretchSwap = new StretchSwap(timing, room, random);
    setAside = new SetAside(timing, room, random);
    meanMisfit = MISFIT * Arrays.stream(timing.project().longest()).average().orElseThrow();
  }

  /** Weighs one move, whose mean allowance is the temperature, and returns whether it was made. */
  boolean step(double temperature) {
    tabu.advance();
    for (int draws = 0; draws < MOST_DRAWS; draws++) {
      int job = random.nextInt(timing.project().jobs());
      int lane = random.nextInt(timing.lanes().aside());
      double allowance =
          tabu.isTabu(job)
              ? -CostLattice.NOISE * timing.cost()
              : temperature * random.nextExponential();
      if (kind(job, lane)
          .draw(job, lane, meanMisfit * random.nextExponential(), allowance, change)) {
        boolean made = timing.apply(change, timing.cost() + allowance);
        if (made) {
          tabu.forbid(job, Math.min(TENURE, timing.project().jobs() / 4));
        }
        return made;
      }
    }
    return false;
  }

  private OrderMove kind(int job, int lane) {
    int own = timing.lanes().lane(job);
    if (own == timing.lanes().aside()
        || (timing.project().shortest()[job] == 0 && random.nextInt(16) == 0)) {
      return setAside;
    }
    if (own == lane) {
      return shift;
    }
    return random.nextInt(4) == 0 ? tailSwap : stretchSwap;
  }
}
