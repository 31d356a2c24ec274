package dev.taut.problem.project.search;

import dev.taut.problem.project.bound.ProjectBound;
import dev.taut.problem.project.check.Events;
import dev.taut.solver.Context;
import java.util.SplittableRandom;

/** Draws first activity lists: by blurred priority rules, or by the times of a relaxation. */
final class Founders {
  private static final int MOST_JOBS_TO_GUIDE = 5_000;

  private final SearchSpace space;
  private final ListDecoder decoder;
  private final SplittableRandom random;
  private final PriorityRules rules;
  private final ListMoves moves;

  private final Guide guide;

  /** One worker solves the relaxation for all, and the others go on without it meanwhile. */
  private static final class Guide {
    /**
     * By event; empty where costs play no part, since a relaxation then says little of the order.
     */
    volatile double[] times = new double[0];
  }

  Founders(SearchSpace space, ListDecoder decoder, SplittableRandom random, Context context) {
    this.space = space;
    this.decoder = decoder;
    this.random = random;
    rules = new PriorityRules(space, decoder.sorter);
    moves = new ListMoves(space, random);
    guide = context.shared(Guide.class, Guide::new);
    if (context.worker() == 0 && space.paysForLateness && space.count <= MOST_JOBS_TO_GUIDE) {
      ProjectBound.relaxedTimes(space.network, context).ifPresent(times -> guide.times = times);
    }
  }

  /** Returns a new list, decoded and justified. */
  ActivityList draw() {
    ActivityList list = new ActivityList(space.count);
    rules.chooseModes(list, random.nextBoolean());
    for (int left = random.nextInt(space.flexible.length + 1); left > 0; left--) {
      moves.rechoose(list);
    }
    double blur = random.nextDouble();
    double[] times = guide.times;
    if (times.length > 0) {
      System.arraycopy(space.precedences.order, 0, list.order, 0, space.count);
      double point = random.nextDouble(0, 0.6);
      for (int job = 0; job < space.count; job++) {
        double part = point + blur * random.nextGaussian();
        decoder.sorter.key[job] =
            (long) (16 * (times[Events.start(job)] + part * (double) list.length[job]));
      }
      decoder.sorter.byKey(list.order);
    } else {
      PriorityRules.Urgency[] urgencies = PriorityRules.Urgency.values();
      rules.order(
          list, urgencies[random.nextInt(urgencies.length)], () -> blur * random.nextDouble());
    }
    decoder.forward(list);
    decoder.justify(list, 2);
    return list;
  }
}
