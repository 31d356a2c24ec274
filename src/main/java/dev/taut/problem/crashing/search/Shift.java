package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.plan.MachineOrders;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.problem.crashing.plan.Rewrite;
import java.util.SplittableRandom;

/** Moves a job one or two places along its own machine. */
record Shift(OrderTiming timing, Room room, SplittableRandom random) implements OrderMove {
  @Override
  public boolean draw(int job, int lane, double misfit, double allowance, Rewrite change) {
    MachineOrders lanes = timing.lanes();
    int from = lanes.place(job);
    int to = from + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(2));
    if (to < 0 || to >= lanes.size(lane)) {
      return false;
    }
    int hole = to > from ? to + 1 : to;
    // The jobs that it passes make room for it, so its overhang is no clash.
    if (room.misfit(lane, from, from + 1, lane, hole, hole)
        > misfit + (timing.end(job) - timing.start(job)) / 2) {
      return false;
    }
    change.insert(lanes, job, lane, to);
    return true;
  }
}
