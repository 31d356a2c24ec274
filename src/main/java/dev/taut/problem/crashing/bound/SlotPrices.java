package dev.taut.problem.crashing.bound;

import dev.taut.check.Conclusion;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.problem.crashing.plan.Activities;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A price for a machine in each slot of a grid, and per slot of overlap on each link. */
public final class SlotPrices {
  public static final String KIND = "slots";

  /** Jobs times slots: the relaxation's table has up to this many entries of nine bytes. */
  static final int MOST_CELLS = 16_000_000;

  public static final int MOST_SLOTS = 20_000;

  private final SlotGrid grid;
  final double[] slots;
  final double[] links;

  SlotPrices(SlotGrid grid) {
    this.grid = grid;
    slots = new double[grid.slots()];
    links = new double[grid.project().graph().links()];
  }

  /** Returns what evidence, which may be forged, proves about a project that is not mirrored. */
  public static Conclusion recheck(Activities forwards, Fields evidence) {
    String direction = evidence.text("direction");
    Rejection.unless(
        List.of("forwards", "backwards").contains(direction),
        () -> "time cannot run " + Words.quote(direction));
    Activities project = direction.equals("forwards") ? forwards : forwards.mirror();
    int count = evidence.whole("slots");
    Rejection.unless(
        count >= 0 && count <= Math.min(MOST_SLOTS, MOST_CELLS / project.jobs()),
        () -> count + " slots are out of range");
    SlotGrid grid = new SlotGrid(project, new Margins(project), Math.max(1, count));
    Rejection.unless(
        grid.slots() == count, () -> "the deadline is not cut into " + Words.count(count, "slot"));
    SlotPrices prices = read(grid, evidence);
    double bound =
        grid.windows()
            .map(windows -> new ForestRelaxation(grid, windows).solve(windows, prices))
            .orElse(Double.POSITIVE_INFINITY);
    return bound < grid.impossibleCost()
        ? Conclusion.atLeast(bound)
        : Conclusion.infeasible(prices.congestion());
  }

  private static SlotPrices read(SlotGrid grid, Fields evidence) {
    SlotPrices prices = new SlotPrices(grid);
    int[] changes = evidence.wholes("fromSlot");
    double[] levels = evidence.numbers("machinePrices");
    Rejection.unless(
        changes.length == levels.length, () -> "fromSlot and machinePrices differ in length");
    for (int step = 0; step < changes.length; step++) {
      int until = step + 1 < changes.length ? changes[step + 1] : grid.slots();
      Rejection.unless(
          0 <= changes[step] && changes[step] < until && until <= grid.slots(),
          () -> "fromSlot must rise, within the slots");
      Arrays.fill(
          prices.slots, changes[step], until, PriceFields.price(levels[step], prices.slotTime()));
    }
    double[] links = PriceFields.linkPrices(grid.project(), evidence, prices.slotTime());
    System.arraycopy(links, 0, prices.links, 0, links.length);
    return prices;
  }

  Node.Obj evidence() {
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
        .put("linkPrices", PriceFields.perUnit(links, slotTime()))
        .build();
  }

  private String congestion() {
    Activities project = grid.project();
    int from = IntStream.range(0, slots.length).filter(slot -> slots[slot] > 0).min().orElse(0);
    int to =
        IntStream.range(0, slots.length)
                .filter(slot -> slots[slot] > 0)
                .max()
                .orElse(slots.length - 1)
            + 1;
    return "however the jobs are arranged, their links push more work between "
        + Numbers.brief(slotTime() * (project.isMirrored() ? slots.length - to : from))
        + " and "
        + Numbers.brief(slotTime() * (project.isMirrored() ? slots.length - from : to))
        + " than "
        + Words.count(project.machines(), "machine")
        + " can do. "
        + Postponement.least(project);
  }

  private double slotTime() {
    return grid.width() * grid.project().tick();
  }
}
