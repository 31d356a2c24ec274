package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.plan.MachineOrders;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.problem.crashing.plan.Rewrite;
import java.util.SplittableRandom;

/**
 * Exchanges one or two jobs with up to two on another machine. The flow's prices say what time is
 * worth on each machine, and so roughly what the exchange can gain.
 */
record StretchSwap(OrderTiming timing, Room room, SplittableRandom random) implements OrderMove {
  private static final int[] LENGTHS = {1, 1, 2};
  private static final int[] OTHER_LENGTHS = {0, 1, 1, 1, 2, 2};

  /** On a long lane, most places are too far in time for the job's links. */
  private static final int REACH = 8;

  @Override
  public boolean draw(int job, int other, double misfit, double allowance, Rewrite change) {
    MachineOrders lanes = timing.lanes();
    int lane = lanes.lane(job);
    int from = lanes.place(job);
    int to = from + LENGTHS[random.nextInt(LENGTHS.length)];
    int otherFrom =
        lanes.size(other) <= 2 * REACH
            ? random.nextInt(lanes.size(other) + 1)
            : room.placeAt(other, timing.start(job)) + random.nextInt(-REACH, REACH + 1);
    int otherTo = otherFrom + OTHER_LENGTHS[random.nextInt(OTHER_LENGTHS.length)];
    if (to > lanes.size(lane)
        || otherFrom < 0
        || otherTo > lanes.size(other)
        || room.misfit(lane, from, to, other, otherFrom, otherTo)
                + room.misfit(other, otherFrom, otherTo, lane, from, to)
            > misfit) {
      return false;
    }
    double rise = worth(other, otherFrom, otherTo) - worth(lane, from, to);
    if (repriced(lane, from, to, rise) + repriced(other, otherFrom, otherTo, -rise) > allowance) {
      return false;
    }
    change.exchange(lanes, lane, from, to, other, otherFrom, otherTo);
    return true;
  }

  /** Returns about the flow that runs along the lane right through the stretch. */
  private double worth(int lane, int from, int to) {
    MachineOrders lanes = timing.lanes();
    double worth = lanes.size(lane) == 0 ? 0 : Double.POSITIVE_INFINITY;
    for (int place = Math.max(0, from - 1); place <= to && place < lanes.size(lane); place++) {
      worth = Math.min(worth, timing.jobPrice(lanes.job(lane, place)));
    }
    return worth;
  }

  /** Returns how the stretch's part of the flow's value changes when its time gets dearer. */
  private double repriced(int lane, int from, int to, double rise) {
    double change = 0;
    for (int place = from; place < to; place++) {
      int job = timing.lanes().job(lane, place);
      change += value(job, timing.jobPrice(job) + rise) - value(job, timing.jobPrice(job));
    }
    return change;
  }

  private double value(int job, double flow) {
    Activities project = timing.project();
    return flow * project.shortest()[job]
        + Math.min(flow, project.prices()[job])
            * (project.longest()[job] - project.shortest()[job]);
  }
}
