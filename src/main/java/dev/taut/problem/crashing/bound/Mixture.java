package dev.taut.problem.crashing.bound;

import dev.taut.problem.crashing.check.Graph;
import dev.taut.problem.crashing.plan.Ranking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A weighted mean of columns that keeps the priced rules: the fractional schedule behind a bound.
 */
public final class Mixture {
  /** A rule broken by fewer slots than this is not worth a price. */
  private static final double NEGLIGIBLE = 1e-4;

  private static final int MOST_NEW_LINKS = 8;

  /** How far past the last change of price idle time counts, as a share of a typical job. */
  private static final double LOOK_AHEAD = 0.7;

  private final List<Column> columns;
  private final double[] weights;

  Mixture(List<Column> columns, double[] weights) {
    this.columns = columns;
    this.weights = weights;
  }

  /** Returns the columns whose weight is above 0. */
  public List<Column> columns() {
    return columns;
  }

  public double mean(int event) {
    return mean(column -> column.times()[event]);
  }

  /** Returns the event's mean time, with every time past the horizon counted as the horizon. */
  public double mean(int event, int horizon) {
    return mean(column -> Math.min(horizon, column.times()[event]));
  }

  /** Returns how far the event lies from that mean, on average. */
  public double spread(int event, int horizon) {
    double mean = mean(event, horizon);
    return mean(column -> Math.abs(Math.min(horizon, column.times()[event]) - mean));
  }

  /** Returns the stretch of time that is most overloaded, and the links that are most broken. */
  List<PricedConstraint> broken(ForestRelaxation relaxation, int levelFrom) {
    Graph graph = relaxation.grid().project().graph();
    List<PricedConstraint> rules = new ArrayList<>();
    SlotGrid grid = relaxation.grid();
    double[] surplus = surplus(grid.slots());
    // Where prices are level, jobs crowd forward for no gain. An overload that leaves machines idle
    // soon after it is the one whose price pays.
    int idleUntil =
        (int)
            Math.min(
                grid.slots(),
                levelFrom + LOOK_AHEAD * RootPricing.typical(grid.project()) / grid.width());
    while (idleUntil > 0
        && idleUntil < grid.slots()
        && surplus[idleUntil] - surplus[idleUntil - 1] > -NEGLIGIBLE) {
      idleUntil--;
    }
    overloaded(surplus, idleUntil)
        .or(() -> overloaded(surplus, grid.slots()))
        .ifPresent(rules::add);
    int[] loose = relaxation.forest().looseLinks();
    double[] room = new double[graph.links()];
    for (int link : loose) {
      room[link] = -mean(column -> column.overlap(graph, link));
    }
    Arrays.stream(
            Ranking.sort(
                Arrays.stream(loose).filter(link -> room[link] < -NEGLIGIBLE).toArray(), room))
        .limit(MOST_NEW_LINKS)
        .forEach(
            link ->
                rules.add(new PricedConstraint.Order(graph, new int[] {link}, new double[] {1})));
    return rules;
  }

  private double[] surplus(int slots) {
    double[] surplus = new double[slots + 1];
    for (int at = 0; at < columns.size(); at++) {
      int[] own = columns.get(at).surplus;
      for (int time = 0; time <= slots; time++) {
        surplus[time] += weights[at] * own[time];
      }
    }
    return surplus;
  }

  private static Optional<PricedConstraint> overloaded(double[] surplus, int until) {
    int from = 0;
    int to = 0;
    for (int time = 1, lowest = 0; time <= until; time++) {
      if (surplus[time] - surplus[lowest] > surplus[to] - surplus[from] + NEGLIGIBLE) {
        from = lowest;
        to = time;
      }
      lowest = surplus[time] <= surplus[lowest] ? time : lowest;
    }
    return from < to ? Optional.of(new PricedConstraint.Capacity(from, to)) : Optional.empty();
  }

  private double mean(ToDoubleFunction<Column> value) {
    double sum = 0;
    for (int at = 0; at < columns.size(); at++) {
      sum += weights[at] * value.applyAsDouble(columns.get(at));
    }
    return sum;
  }
}
