package dev.taut.problem.crashing.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.crashing.plan.MachineOrders;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.problem.crashing.plan.Orders;
import dev.taut.problem.crashing.plan.Rewrite;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class MovesTest {
  private interface Kind {
    OrderMove on(OrderTiming timing, Room room, SplittableRandom random);
  }

  @Test
  void aShiftCostsWhatWasPredicted() {
    assertPredicted(Shift::new, (lanes, job, lane) -> lanes.lane(job) == lane);
  }

  @Test
  void aTailSwapCostsWhatWasPredicted() {
    assertPredicted(TailSwap::new, MovesTest::elsewhere);
  }

  @Test
  void aStretchSwapCostsWhatWasPredicted() {
    assertPredicted(StretchSwap::new, MovesTest::elsewhere);
  }

  @Test
  void settingAsideCostsWhatWasPredicted() {
    assertPredicted(SetAside::new, (lanes, job, lane) -> true);
  }

  private interface Applies {
    boolean to(MachineOrders lanes, int job, int lane);
  }

  private static boolean elsewhere(MachineOrders lanes, int job, int lane) {
    return lanes.lane(job) != lane && lanes.lane(job) != lanes.aside();
  }

  private static void assertPredicted(Kind kind, Applies applies) {
    int compared = 0;
    for (int seed = 0; seed < 150; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      OrderTiming timing = Orders.draw(random);
      OrderMove move = kind.on(timing, new Room(timing), random);
      Rewrite change = new Rewrite(timing.project().jobs());
      for (int step = 0; step < 30; step++) {
        int job = random.nextInt(timing.project().jobs());
        int lane = random.nextInt(timing.lanes().aside());
        if (applies.to(timing.lanes(), job, lane) && move.draw(job, lane, 1e9, 1e99, change)) {
          double predicted = timing.evaluate(change, Double.POSITIVE_INFINITY);
          assertEquals(Double.isFinite(predicted), timing.apply(change, Double.POSITIVE_INFINITY));
          double real = Orders.afresh(timing);
          if (!Double.isNaN(real)) {
            compared++;
            assertEquals(real, timing.cost(), Orders.noise(timing.project()), "seed " + seed);
            assertEquals(
                real,
                Double.isFinite(predicted) ? predicted : real,
                Orders.noise(timing.project()),
                "seed " + seed);
          }
        }
      }
    }
    assertTrue(compared > 100, "only " + compared + " moves were compared");
  }
}
