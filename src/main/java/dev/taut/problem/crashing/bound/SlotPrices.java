package dev.taut.problem.crashing.bound;

import dev.taut.document.Node;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A price for a machine in each slot of a grid, and per slot of overlap on each link. */
public final class SlotPrices {
  private static final double LEVEL = 0.01;

  private final SlotGrid grid;
  final double[] slots;
  final double[] links;

  public SlotPrices(SlotGrid grid) {
    this.grid = grid;
    slots = new double[grid.slots()];
    links = new double[grid.project().graph().links()];
  }

  /**
   * Returns the slot from which the relaxation hardly cares when a job runs: every price from there
   * on is about the last, and no link has one. Among many jobs, only those before it can move the
   * bound.
   */
  public int levelFrom() {
    int slot = slots.length;
    if (grid.hasManyJobs() && Arrays.stream(links).allMatch(price -> price == 0)) {
      while (slot > 0
          && Math.abs(slots[slot - 1] - slots[slots.length - 1])
              <= LEVEL * slots[slots.length - 1]) {
        slot--;
      }
    }
    return slot;
  }

  public Node.Obj evidence() {
    int[] changes =
        IntStream.range(0, slots.length)
            .filter(slot -> slots[slot] != (slot == 0 ? 0 : slots[slot - 1]))
            .toArray();
    return Node.object()
        .put("direction", grid.project().isMirrored() ? "backwards" : "forwards")
        .put("slots", slots.length)
        .put("fromSlot", changes)
        .put(
            "machinePrices",
            Arrays.stream(changes).mapToDouble(slot -> slots[slot] / slotTime()).toArray())
        .put("linkPrices", FlowPrices.perUnit(links, slotTime()))
        .build();
  }

  private double slotTime() {
    return grid.width() * grid.project().tick();
  }
}
