package dev.taut.problem.project.check;

import dev.taut.check.Conclusion;
import dev.taut.check.Outward;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.problem.crashing.check.SlidingMinimum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A Lagrangian bound. Each slot of some bottlenecks, each lag and the budget has a price in place
 * of its constraint. What remains is a forest of events, whose cheapest slots dynamic programming
 * finds. All sums are of whole numbers below 2^53, so the doubles are exact.
 */
public final class PriceBound {
  public static final String KIND = "prices";

  /** The most that the sizes of all terms may add up to. */
  public static final double MOST = 0x1p51;

  /** The most slots that one evaluation may visit. */
  public static final double MOST_WORK = 4e8;

  /**
   * Prices in units of which {@code scale} make one of the objective. All but the scale and the
   * budget's are whole, and none is negative.
   *
   * @param scale above 0
   * @param budget for each cost unit
   * @param lags by lag, for each tick
   * @param slots by bottleneck and slot, for each unit of weight
   */
  public record Prices(double scale, double budget, double[] lags, double[][] slots) {}

  public final SlotWindows windows;
  public final EventForest forest;

  /** By event and slot of its window: the least that it and all below it in the forest pay. */
  public final double[][] table;

  private final Network network;
  private final List<Bottleneck> rows;
  private final SlidingMinimum sliding;

  /** By bottleneck: the prices of all slots before each. */
  private final double[][] before;

  private final double[] held;
  private final double[] least;

  /** What one cost unit of a job counts. */
  private double perUnit;

  public PriceBound(SlotWindows windows, EventForest forest, List<Bottleneck> rows) {
    this.windows = windows;
    this.forest = forest;
    this.rows = rows;
    network = windows.events.network;
    Rejection.unless(
        work(windows, rows.size()) <= MOST_WORK, () -> "the prices take too long to recheck");
    table = new double[windows.first.length][];
    Arrays.setAll(table, event -> new double[windows.last[event] - windows.first[event] + 1]);
    sliding = new SlidingMinimum(windows.slots + 1);
    before = new double[rows.size()][windows.slots + 1];
    held = new double[windows.slots + 1];
    least = new double[windows.slots + 1];
  }

  /** Returns about how many slots one evaluation visits. */
  public static double work(SlotWindows windows, int rows) {
    double slots = windows.slots;
    for (int job = 0; job < windows.events.network.count; job++) {
      double span = windows.last[Events.end(job)] - windows.first[Events.start(job)] + 1;
      slots += span * windows.events.network.longest[job].length;
    }
    return slots * (rows + 4);
  }

  static Conclusion recheck(Events events, Fields evidence) {
    SlotWindows windows =
        new SlotWindows(
            events,
            ProjectChecker.ticks(evidence, "horizon"),
            ProjectChecker.ticks(evidence, "grid"));
    List<double[]> slots = new ArrayList<>();
    List<Bottleneck> rows =
        evidence.objects(
            "bottlenecks",
            row -> {
              slots.add(whole(row.numbers("prices"), windows.slots));
              return Bottleneck.read(events, row);
            });
    Prices prices =
        new Prices(
            evidence.number("scale"),
            evidence.number("budgetPrice"),
            whole(evidence.numbers("lagPrices"), events.lags.size()),
            slots.toArray(new double[0][]));
    PriceBound bound =
        new PriceBound(windows, new EventForest(events, evidence.wholes("kept")), rows);
    Rejection.unless(
        prices.scale > 0 && prices.budget >= 0 && bound.size(prices) <= MOST,
        () -> "the prices are out of range");
    double units = Math.ceil(bound.value(prices));
    Conclusion beyond = events.from(windows.horizon + 1);
    if (units > bound.dearest()) {
      return beyond.isInfeasible()
          ? Conclusion.infeasible(
              "the jobs do not fit the resources, the dates and the budget together")
          : beyond;
    }
    return Conclusion.atLeast(
        Math.min(beyond.bound(), events.network.objective((long) Math.max(0, units))));
  }

  /** Returns the most that the objective of a schedule within the horizon can be, in its units. */
  public double dearest() {
    return (double)
        (network.minimisesCost
            ? Arrays.stream(network.costs.most).sum() + network.costs.perTick * windows.horizon
            : windows.horizon);
  }

  /** Returns at least a quarter of the sum of the sizes of all terms of an evaluation. */
  public double size(Prices prices) {
    double ticks = (windows.slots + 1.0) * (double) windows.grid;
    double perUnit = (network.minimisesCost ? prices.scale : 0) + prices.budget;
    double size = perTick(prices) * ticks;
    for (int job = 0; job < network.count; job++) {
      double slope = (double) (network.costs.perCut[job] + network.costs.perLate[job]);
      size +=
          perUnit
              * ((double) network.costs.most[job]
                  + slope * (ticks + (double) network.mostDuration(job)));
    }
    for (int lag = 0; lag < prices.lags.length; lag++) {
      size += prices.lags[lag] * (ticks + Math.abs((double) windows.events.lags.get(lag).least()));
    }
    for (int row = 0; row < rows.size(); row++) {
      double weight = (double) rows.get(row).capacity();
      for (long[] byMode : rows.get(row).weight()) {
        weight += (double) Arrays.stream(byMode).max().orElseThrow();
      }
      size += weight * Arrays.stream(prices.slots[row]).sum();
    }
    return size;
  }

  /** Returns a bound on the schedules within the horizon, in the objective's units. */
  public double value(Prices prices) {
    double total = fill(prices);
    for (int at = forest.order.length - 1; at >= 0; at--) {
      int event = forest.order[at];
      int edge = forest.edge[event];
      if (edge == EventForest.ROOT) {
        total += Arrays.stream(table[event]).min().orElseThrow();
        continue;
      }
      int parent = forest.parent[event];
      Arrays.fill(least, windows.first[parent], windows.last[parent] + 1, Double.POSITIVE_INFINITY);
      if (edge == EventForest.JOB) {
        passJob(event);
      } else {
        Events.Lag lag = windows.events.lags.get(edge);
        passLag(event, lag.from() == event ? 1 : -1, windows.fewest(lag.least()));
      }
      for (int slot = windows.first[parent]; slot <= windows.last[parent]; slot++) {
        table[parent][slot - windows.first[parent]] += least[slot];
      }
    }
    double allowed = Outward.timesUp(prices.budget, Math.nextUp((double) network.costs.budget));
    return total == Double.POSITIVE_INFINITY
        ? total
        : Outward.overDown(Outward.addDown(total, -allowed), prices.scale);
  }

  /** Returns what a job pays in a mode between two slots, at the last prices, but for lateness. */
  public double paid(int job, int mode, int start, int end) {
    double paid = idle(job, mode) - saving(job) * (end - start);
    for (int row = 0; row < rows.size(); row++) {
      paid += (double) rows.get(row).weight()[job][mode] * (before[row][end] - before[row][start]);
    }
    return paid;
  }

  /** Sets what each event pays on its own, and returns what depends on no event. */
  private double fill(Prices prices) {
    perUnit = Outward.addDown(network.minimisesCost ? prices.scale : 0, prices.budget);
    Events events = windows.events;
    double[] slope = new double[table.length];
    slope[events.makespan] = perTick(prices);
    double constant = 0;
    for (int at = 0; at < prices.lags.length; at++) {
      Events.Lag lag = events.lags.get(at);
      slope[lag.from()] += prices.lags[at];
      slope[lag.to()] -= prices.lags[at];
      constant += prices.lags[at] * (double) lag.least();
    }
    double grid = (double) windows.grid;
    for (int event = 0; event < table.length; event++) {
      double late = event % 2 == 0 ? 0 : grid * counted(network.costs.perLate[event / 2]);
      int target = late == 0 ? 0 : windows.most(network.target[event / 2]);
      for (int at = 0, slot = windows.first[event]; at < table[event].length; at++, slot++) {
        table[event][at] = slope[event] * grid * slot + late * Math.max(0, slot - target);
      }
    }
    // Nothing runs after the makespan, so only the capacity before it is paid back.
    for (int row = 0; row < rows.size(); row++) {
      for (int slot = 0; slot < windows.slots; slot++) {
        before[row][slot + 1] = before[row][slot] + prices.slots[row][slot];
      }
      for (int at = 0; at < table[events.makespan].length; at++) {
        table[events.makespan][at] -=
            (double) rows.get(row).capacity() * before[row][windows.first[events.makespan] + at];
      }
    }
    return constant;
  }

  private void passJob(int event) {
    int job = event / 2;
    int from = Math.min(windows.first[Events.start(job)], windows.first[Events.end(job)]);
    int to = Math.max(windows.last[Events.start(job)], windows.last[Events.end(job)]);
    double saving = saving(job);
    for (int mode = 0; mode < network.longest[job].length; mode++) {
      for (int slot = from; slot <= to; slot++) {
        held[slot] = -saving * slot;
      }
      for (int row = 0; row < rows.size(); row++) {
        double weight = (double) rows.get(row).weight()[job][mode];
        for (int slot = from; weight > 0 && slot <= to; slot++) {
          held[slot] += weight * before[row][slot];
        }
      }
      int fewest = windows.fewest(network.shortest[job][mode]);
      pass(event, fewest, windows.most(network.longest[job][mode]), idle(job, mode));
    }
  }

  /** Lowers the least at each of the parent's slots, over the job's durations in one mode. */
  private void pass(int event, int fewest, int most, double fixed) {
    int parent = forest.parent[event];
    boolean isStart = event == Events.start(event / 2);
    int near = isStart ? -most : fewest;
    int far = isStart ? -fewest : most;
    double sign = isStart ? -1 : 1;
    int first = windows.first[event];
    double[] own = table[event];
    if (near == far) {
      int last = Math.min(windows.last[parent], windows.last[event] - far);
      for (int slot = Math.max(windows.first[parent], first - far); slot <= last; slot++) {
        double value =
            own[slot + far - first] + sign * held[slot + far] - sign * held[slot] + fixed;
        least[slot] = value < least[slot] ? value : least[slot];
      }
      return;
    }
    int next = first;
    sliding.clear();
    for (int slot = windows.first[parent]; slot <= windows.last[parent]; slot++) {
      for (int until = Math.min(windows.last[event], slot + far); next <= until; next++) {
        sliding.add(next, own[next - first] + sign * held[next]);
      }
      if (next > first && next > slot + near) {
        least[slot] = Math.min(least[slot], sliding.since(slot + near) - sign * held[slot] + fixed);
      }
    }
  }

  /** The same over the event's slots at least so far before the parent's (1), or after it (-1). */
  private void passLag(int event, int way, int distance) {
    int parent = forest.parent[event];
    int[] from = way > 0 ? windows.first : windows.last;
    int[] to = way > 0 ? windows.last : windows.first;
    double[] own = table[event];
    double best = Double.POSITIVE_INFINITY;
    int next = from[event];
    for (int slot = from[parent]; way * (to[parent] - slot) >= 0; slot += way) {
      for (; way * (to[event] - next) >= 0 && way * (slot - next) >= distance; next += way) {
        double value = own[next - windows.first[event]];
        best = value < best ? value : best;
      }
      least[slot] = best;
    }
  }

  /** Returns what a job would cost if it took no time. */
  private double idle(int job, int mode) {
    return counted(network.costs.fixed[job][mode])
        + counted(network.costs.perCut[job]) * (double) network.longest[job][mode];
  }

  /** Returns what each slot that a job takes saves of that. */
  private double saving(int job) {
    return counted(network.costs.perCut[job]) * (double) windows.grid;
  }

  private double counted(long units) {
    return Math.floor(Outward.timesDown(perUnit, (double) units));
  }

  private double perTick(Prices prices) {
    return Math.floor(
        Outward.timesDown(
            prices.scale, network.minimisesCost ? (double) network.costs.perTick : 1));
  }

  private static double[] whole(double[] prices, int count) {
    Rejection.unless(
        prices.length == count
            && Arrays.stream(prices).allMatch(price -> price >= 0 && price == Math.rint(price)),
        () -> "a list of prices must hold " + count + " whole numbers of 0 or more");
    return prices;
  }
}
