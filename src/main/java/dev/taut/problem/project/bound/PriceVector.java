package dev.taut.problem.project.bound;

import dev.taut.document.Node;
import dev.taut.problem.project.check.Bottleneck;
import dev.taut.problem.project.check.EventForest;
import dev.taut.problem.project.check.Events;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.PriceBound;
import dev.taut.problem.project.check.SlotWindows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * All prices of a {@link PriceBound} in one array, in the objective's units: the budget's, then the
 * lags', then each bottleneck's slots'. A schedule's excess over each constraint is laid out alike.
 */
final class PriceVector {
  /** Finer prices would only lengthen the certificate. */
  private static final double FINEST_SCALE = 0x1p16;

  final PriceBound bound;
  final int size;

  /** How far each price moves for a unit of excess, so that all kinds converge together. */
  final double[] stride;

  private final SlotWindows windows;
  private final Network network;
  private final List<Events.Lag> lags;
  private final List<DualRow> rows;
  private final int[] kept;

  PriceVector(SlotWindows windows, int[] kept, List<DualRow> rows) {
    this.windows = windows;
    this.kept = kept;
    this.rows = rows;
    network = windows.events.network;
    lags = windows.events.lags;
    bound =
        new PriceBound(
            windows,
            new EventForest(windows.events, kept),
            rows.stream().map(DualRow::bottleneck).toList());
    size = firstSlot(rows.size());
    stride = new double[size];
    double duration =
        1
            + IntStream.range(0, network.count)
                .mapToLong(network::mostDuration)
                .average()
                .orElseThrow();
    double spread = 1 + Arrays.stream(network.costs.most).average().orElseThrow();
    stride[0] =
        network.costs.budget == Network.NEVER
            ? 0
            : duration / (double) windows.grid / (spread * spread * network.count);
    Arrays.fill(
        stride, 1, firstSlot(0), 1 / ((double) windows.grid * (duration + (double) windows.grid)));
    for (int row = 0; row < rows.size(); row++) {
      double weight =
          Arrays.stream(rows.get(row).bottleneck().weight())
              .flatMapToLong(Arrays::stream)
              .filter(each -> each > 0)
              .average()
              .orElse(1);
      Arrays.fill(
          stride,
          firstSlot(row),
          firstSlot(row + 1),
          1 / (weight * (double) rows.get(row).bottleneck().capacity()));
    }
  }

  /** Returns the prices that charge the same for each tick as those of another layout. */
  double[] from(PriceVector other, double[] prices) {
    double[] own = new double[size];
    System.arraycopy(prices, 0, own, 0, firstSlot(0));
    double ratio = (double) windows.grid / (double) other.windows.grid;
    for (int row = 0; row < rows.size(); row++) {
      for (int slot = 0; slot < windows.slots && slot * ratio < other.windows.slots; slot++) {
        own[firstSlot(row) + slot] = ratio * prices[other.firstSlot(row) + (int) (slot * ratio)];
      }
    }
    return own;
  }

  double value(double[] prices) {
    return bound.value(whole(prices));
  }

  void excess(RelaxedSchedule schedule, double[] excess) {
    int[] slot = schedule.slot;
    Arrays.fill(excess, 0);
    excess[0] = stride[0] == 0 ? 0 : schedule.spent() - (double) network.costs.budget;
    for (int at = 0; at < lags.size(); at++) {
      Events.Lag lag = lags.get(at);
      excess[1 + at] = (double) ((slot[lag.from()] - slot[lag.to()]) * windows.grid + lag.least());
    }
    double[] change = new double[windows.slots + 1];
    for (int row = 0; row < rows.size(); row++) {
      Bottleneck bottleneck = rows.get(row).bottleneck();
      Arrays.fill(change, 0);
      change[slot[windows.events.makespan]] = (double) bottleneck.capacity();
      for (int job = 0; job < network.count; job++) {
        change[slot[Events.start(job)]] += (double) bottleneck.weight()[job][schedule.mode[job]];
        change[slot[Events.end(job)]] -= (double) bottleneck.weight()[job][schedule.mode[job]];
      }
      double over = (double) -bottleneck.capacity();
      for (int at = 0; at < windows.slots; at++) {
        over += change[at];
        excess[firstSlot(row) + at] = over;
      }
    }
  }

  Node.Obj evidence(double[] prices) {
    PriceBound.Prices whole = whole(prices);
    List<Node> bottlenecks = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      bottlenecks.add(rows.get(row).evidence().with("prices", Node.of(whole.slots()[row])));
    }
    return Node.object()
        .put("horizon", (double) windows.horizon)
        .put("grid", (double) windows.grid)
        .put("scale", whole.scale())
        .put("budgetPrice", whole.budget())
        .put("kept", kept)
        .put("lagPrices", whole.lags())
        .put("bottlenecks", new Node.Arr(bottlenecks))
        .build();
  }

  private PriceBound.Prices whole(double[] prices) {
    double heaviest =
        (double) rows.stream().mapToLong(row -> row.bottleneck().capacity()).max().orElse(1);
    double scale =
        Math.min(
            FINEST_SCALE * heaviest,
            PriceBound.MOST / 2 / (1 + bound.size(scaled(prices, 1, price -> price))));
    return scaled(prices, Math.scalb(1.0, Math.getExponent(scale)), Math::floor);
  }

  private PriceBound.Prices scaled(double[] prices, double scale, DoubleUnaryOperator rounding) {
    double[] all = new double[size];
    Arrays.setAll(all, at -> rounding.applyAsDouble(scale * prices[at]));
    double[][] slots = new double[rows.size()][];
    Arrays.setAll(slots, row -> Arrays.copyOfRange(all, firstSlot(row), firstSlot(row + 1)));
    return new PriceBound.Prices(
        scale, scale * prices[0], Arrays.copyOfRange(all, 1, firstSlot(0)), slots);
  }

  private int firstSlot(int row) {
    return 1 + lags.size() + row * windows.slots;
  }
}
