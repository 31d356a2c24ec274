package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.plan.MachineOrders;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.problem.crashing.plan.Rewrite;
import java.util.SplittableRandom;

/** Shortens a job to nothing so that it needs no machine, or gives such a job a machine again. */
record SetAside(OrderTiming timing, Room room, SplittableRandom random) implements OrderMove {
  @Override
  public boolean draw(int job, int lane, double misfit, double allowance, Rewrite change) {
    MachineOrders lanes = timing.lanes();
    if (timing.project().shortest()[job] > 0 || timing.project().longest()[job] == 0) {
      return false;
    }
    if (lanes.lane(job) != lanes.aside()) {
      change.insert(lanes, job, lanes.aside(), lanes.size(lanes.aside()));
    } else {
      int place =
          random.nextBoolean()
              ? room.placeAt(lane, timing.start(job))
              : random.nextInt(lanes.size(lane) + 1);
      change.insert(lanes, job, lane, place);
    }
    return true;
  }
}
