package dev.taut.problem.windows.exact;

import dev.taut.problem.windows.bound.TimePrices;
import dev.taut.problem.windows.search.Part;
import dev.taut.problem.windows.timing.Jobs;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sweeps a part from one end, each time with a wider beam, until one drops nothing that matters.
 */
final class WideningSweeps implements Attack {
  private static final int FIRST_WIDTH = 2;
  private static final int GROWTH = 16;
  private static final int LAST_WIDTH = 1 << 19;
  private static final int WORK_PER_STEP = 2_000;

  /** A sweep gives an order only at its end, so it keeps its turn for this much work per job. */
  private static final int WORK_IN_ONE_TURN = 150;

  private final Part part;
  private final boolean backwards;
  private final WasteFloors own;
  private final WasteFloors opposite;
  private @Nullable Outlook outlook;
  private @Nullable Sweep sweep;
  private int width;
  private long spent;
  private long turnTaken;

  private WideningSweeps(Part part, boolean backwards, WasteFloors own, WasteFloors opposite) {
    this.part = part;
    this.backwards = backwards;
    this.own = own;
    this.opposite = opposite;
    width = backwards ? 4 * FIRST_WIDTH : FIRST_WIDTH;
    // The narrowest sweep gains most for its time, so every part gets one before anything else.
    turnTaken = backwards ? 0 : -1;
  }

  /** Returns the attacks from the front and from the back. */
  static List<Attack> fromBothEnds(Part part) {
    WasteFloors front = new WasteFloors(part.jobs.count);
    WasteFloors back = new WasteFloors(part.jobs.count);
    return List.of(
        new WideningSweeps(part, false, front, back), new WideningSweeps(part, true, back, front));
  }

  @Override
  public Part part() {
    return part;
  }

  @Override
  public double spent() {
    return (double) spent;
  }

  @Override
  public double turn() {
    return (double) Math.max(turnTaken, spent - (long) WORK_IN_ONE_TURN * part.jobs.count);
  }

  @Override
  public boolean step(int openParts, BooleanSupplier proceed) {
    if (outlook == null) {
      Jobs jobs = backwards ? part.jobs.mirrored() : part.jobs;
      TimePrices prices = part.relaxed(proceed).prices();
      outlook = Outlook.of(jobs, backwards ? prices.mirrored(jobs) : prices).orElse(null);
      if (outlook == null) {
        return false;
      }
    }
    Sweep current = sweep == null ? new Sweep(outlook, width) : sweep;
    long before = current.work();
    while (!current.isOver() && current.work() < before + WORK_PER_STEP && proceed.getAsBoolean()) {
      double cutoff = part.cutoff();
      current.advance(
          cutoff, opposite.of(part.jobs.count - current.depth() - 1), openParts, proceed);
      own.raise(current.depth(), current.leastWaste());
      part.raise(Math.min(part.cutoff(), current.bound()));
    }
    spent += current.work() - before;
    sweep = current;
    if (current.isOver()) {
      current.order().map(order -> backwards ? reversed(order) : order).ifPresent(part::consider);
      sweep = null;
      width *= GROWTH;
      turnTaken = spent;
    }
    return width <= LAST_WIDTH;
  }

  private static int[] reversed(int[] order) {
    return IntStream.range(0, order.length).map(at -> order[order.length - 1 - at]).toArray();
  }
}
