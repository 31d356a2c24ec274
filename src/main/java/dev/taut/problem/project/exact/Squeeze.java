package dev.taut.problem.project.exact;

import dev.taut.document.Numbers;
import dev.taut.problem.project.check.NogoodProof;
import dev.taut.solver.Context;
import java.util.List;

/** One run of {@link LcgSolver}. An iteration is a round of some hundred failures. */
final class Squeeze {
  private static final int ROUND = 200;

  /** A proof of so many numbers is rechecked in a blink, and so kept unasked. */
  private static final int CHEAP_PROOF = 100_000;

  private final Incumbent incumbent;
  private final Context context;
  private final int proofRoom;
  private final Learner fromAbove;
  private Learner fromBelow;
  private long floor;
  private long stride = 1;

  /** The failures of the searches from below that are over. */
  private long spent;

  Squeeze(Incumbent incumbent, Context context) {
    this.incumbent = incumbent;
    this.context = context;
    proofRoom = context.wantsProof() ? NogoodProof.MOST_NUMBERS : CHEAP_PROOF;
    fromAbove = incumbent.search(List.of(), proofRoom);
    fromBelow = fromAbove;
  }

  void run() {
    while (context.nextIteration()) {
      floor = Math.max(floor, incumbent.floor());
      // Far from closing the gap, most of the time goes to the bound.
      long gap = incumbent.value() - floor;
      boolean above =
          incumbent.best().isEmpty()
              || gap <= 1
              || fromAbove.failures() * Math.min(8, gap - 1)
                  <= spent + ROUND + (fromBelow == fromAbove ? 0 : fromBelow.failures());
      Learner search = above ? fromAbove : aimedJustAboveTheBound();
      if (incumbent.advance(search, ROUND) == Learner.Verdict.REFUTED) {
        incumbent.report(search);
        floor = Math.max(floor, search.below());
        if (search == fromAbove || floor >= incumbent.value()) {
          if (incumbent.network.beyondHorizon() < context.bestObjective()) {
            context.warn(
                "the rules leave no limit on the plan's length that Taut can prove, so it searched only up to "
                    + Numbers.exact(incumbent.network.time(incumbent.network.horizon.ticks()))
                    + "; give a deadline");
          }
          return;
        }
      }
      if (search.isStuck()) {
        context.remark("its conclusions crept on a step at a time; a coarser step may help");
        return;
      }
    }
  }

  /** Doubles its stride after an easy refutation, and halves it when one takes too long. */
  private Learner aimedJustAboveTheBound() {
    boolean over = fromBelow == fromAbove || fromBelow.below() <= floor;
    boolean tooFar = stride > 1 && fromBelow.failures() > 2 * ROUND + spent;
    if (over || tooFar) {
      long took = fromBelow == fromAbove ? ROUND : fromBelow.failures();
      stride = !over ? stride / 2 : took < ROUND + spent / 4 ? 2 * stride : stride;
      stride = Math.max(1, Math.min(stride, (incumbent.value() - floor) / 3));
      spent += took;
      fromBelow = incumbent.search(List.of(), proofRoom);
      fromBelow.limit(floor + stride);
    }
    return fromBelow;
  }
}
