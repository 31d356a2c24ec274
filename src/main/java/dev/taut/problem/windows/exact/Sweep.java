package dev.taut.problem.windows.exact;

import dev.taut.problem.windows.timing.Jobs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A breadth-first branch and bound that builds orders from the front and merges all nodes that hold
 * the same jobs. A node keeps their least cost as an exact function of when they end. Few windows
 * are open at any one time, so there are few such sets, however many orders there are.
 *
 * <p>With a limit on the nodes of a layer it is a beam search, and its bound allows for what it
 * dropped.
 */
final class Sweep {
  /** Keeps a layer's children within about 200 MB. */
  private static final long MOST_WEIGHT = 12_000_000;

  private static final long LEAST_WEIGHT = 20_000;

  /** The share of the bound that all layers together may lose by taking near costs for equal. */
  private static final double ALL_TIES = 1e-10;

  /** The share of the bound by which rounding alone sets equal costs apart. */
  private static final double LEAST_TIE = 1e-14;

  private record Prefix(
      Done done, int[] candidates, double paid, List<Piece> pieces, double waste, double bound) {}

  private record Step(Prefix parent, int job) {}

  private final Outlook outlook;
  private final Jobs jobs;
  private final int width;
  private final Envelope envelope;
  private final Appender appender;
  private List<Prefix> layer;
  private int depth;
  private long work;
  private double mostOutlay;
  private double droppedBound = Double.POSITIVE_INFINITY;
  private double droppedWaste = Double.POSITIVE_INFINITY;

  Sweep(Outlook outlook, int width) {
    this.outlook = outlook;
    this.width = width;
    jobs = outlook.jobs;
    double tie = outlook.rootBound * Math.max(LEAST_TIE, ALL_TIES / jobs.count);
    envelope = new Envelope(jobs, tie);
    appender = new Appender(jobs, tie, this::consider);
    List<Piece> start = List.of(new Piece(0, 0, 0, 0, 0, null));
    layer =
        List.of(
            new Prefix(
                Done.NOTHING, outlook.candidates(Done.NOTHING), 0, start, 0, outlook.rootBound));
  }

  /** Returns how many jobs the nodes hold. */
  int depth() {
    return depth;
  }

  /** Returns how many pieces it has looked at. */
  long work() {
    return work;
  }

  boolean isOver() {
    return layer.isEmpty() || depth == jobs.count;
  }

  /** Returns a cost that no schedule is below, unless it reaches a cutoff given so far. */
  double bound() {
    return layer.stream().mapToDouble(Prefix::bound).reduce(droppedBound, Math::min);
  }

  /** Returns the least waste in the first {@link #depth} jobs of an optimum below the cutoffs. */
  double leastWaste() {
    return layer.stream().mapToDouble(Prefix::waste).reduce(droppedWaste, Math::min);
  }

  /** Returns the best whole order, if the sweep has reached one. */
  Optional<int[]> order() {
    if (depth < jobs.count || layer.isEmpty()) {
      return Optional.empty();
    }
    List<Piece> pieces = layer.get(0).pieces();
    return Optional.of(pieces.get(pieces.size() - 1).order(jobs.count));
  }

  /**
   * Adds one job to every node, unless it is told to stop first.
   *
   * @param cutoff only schedules that cost less are of interest
   * @param wasteLater what the jobs after the new layer are known to waste
   * @param rivals among how many parts of the instance the memory is shared
   */
  void advance(double cutoff, double wasteLater, int rivals, BooleanSupplier proceed) {
    Map<Done, List<Step>> children = new LinkedHashMap<>();
    for (Prefix node : layer) {
      for (int rank : node.candidates()) {
        children
            .computeIfAbsent(node.done().with(rank), unused -> new ArrayList<>(4))
            .add(new Step(node, outlook.job(rank)));
      }
      if (!proceed.getAsBoolean()) {
        return;
      }
    }
    List<Prefix> next = new ArrayList<>();
    for (Map.Entry<Done, List<Step>> child : children.entrySet()) {
      Prefix node = merge(child.getKey(), child.getValue(), cutoff, wasteLater);
      if (!node.pieces().isEmpty()) {
        next.add(node);
      }
      if (!proceed.getAsBoolean()) {
        return;
      }
    }
    layer = narrowed(next, Math.max(LEAST_WEIGHT, MOST_WEIGHT / Math.max(1, rivals)));
    depth++;
  }

  private Prefix merge(Done done, List<Step> steps, double cutoff, double wasteLater) {
    int[] candidates = outlook.candidates(done);
    double latest = outlook.latestStart(candidates);
    double paid = steps.get(0).parent().paid() + outlook.leastPayment(steps.get(0).job());
    double mostWaste = cutoff - outlook.rootBound;
    mostOutlay = paid + mostWaste - wasteLater;
    for (Step step : steps) {
      appender.append(step.parent().pieces(), step.job(), latest, cutoff);
    }
    List<Piece> kept = new ArrayList<>();
    double leastWaste = Double.POSITIVE_INFINITY;
    double leastTotal = Double.POSITIVE_INFINITY;
    for (Piece piece : envelope.drain()) {
      double waste = outlook.leastOutlay(piece) - paid;
      double total = waste + Math.max(wasteLater, outlook.wasteAhead(candidates, piece.from()));
      if (total < mostWaste) {
        kept.add(piece);
        leastWaste = Math.min(leastWaste, waste);
        leastTotal = Math.min(leastTotal, total);
      }
    }
    work += steps.size();
    boolean whole = candidates.length == 0 && !kept.isEmpty();
    double bound =
        whole ? kept.get(kept.size() - 1).lastCost(jobs) : outlook.rootBound + leastTotal;
    return new Prefix(done, candidates, paid, kept, leastWaste, bound);
  }

  private void consider(Piece piece) {
    work++;
    if (outlook.leastOutlay(piece) < mostOutlay) {
      envelope.add(piece);
    }
  }

  private List<Prefix> narrowed(List<Prefix> nodes, long mostWeight) {
    nodes.sort(Comparator.comparingDouble(Prefix::bound));
    int kept = 0;
    for (long weight = 0; kept < Math.min(width, nodes.size()) && weight < mostWeight; kept++) {
      Prefix node = nodes.get(kept);
      weight +=
          (long) node.candidates().length * (16 + node.candidates().length)
              + 8L * node.pieces().size();
    }
    List<Prefix> dropped = nodes.subList(kept, nodes.size());
    for (Prefix node : dropped) {
      droppedBound = Math.min(droppedBound, node.bound());
      droppedWaste = Math.min(droppedWaste, node.waste());
    }
    dropped.clear();
    return nodes;
  }
}
