package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.plan.MachineOrders;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.problem.crashing.plan.Rewrite;
import java.util.SplittableRandom;

/** Lets two machines exchange all their jobs from about one time on, which moves a little load. */
record TailSwap(OrderTiming timing, Room room, SplittableRandom random) implements OrderMove {
  @Override
  public boolean draw(int job, int other, double misfit, double allowance, Rewrite change) {
    MachineOrders lanes = timing.lanes();
    int lane = lanes.lane(job);
    int from = lanes.place(job);
    int otherFrom = Math.max(0, room.placeAt(other, timing.start(job)) - random.nextInt(2));
    double clash =
        Math.max(
            room.opens(lane, from) - room.closes(other, otherFrom),
            room.opens(other, otherFrom) - room.closes(lane, from));
    if (from + otherFrom == 0 || clash > misfit) {
      return false;
    }
    change.exchange(lanes, lane, from, lanes.size(lane), other, otherFrom, lanes.size(other));
    return true;
  }
}
