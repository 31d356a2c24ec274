package dev.taut.problem.crashing.bound;

import dev.taut.problem.crashing.check.Forest;
import dev.taut.problem.crashing.check.Graph;
import dev.taut.problem.crashing.check.SlidingMinimum;
import java.util.Arrays;

/**
 * The project with machines to hire at a price per slot, and with a price on the links outside a
 * forest. What remains is solved exactly, from the leaves up: for each job and time, the least cost
 * of its subtree if it may start no earlier. That takes one pass over jobs times slots.
 */
public final class ForestRelaxation {
  final SlotGrid grid;
  final Forest forest;

  /** The price of a machine from time 0 to each time. */
  final double[] hire;

  /** What each job earns per slot that it starts later, through its priced links. */
  final double[] startGain;

  /** For the job last swept: its subtree's cost by its end, but for the terms of its start. */
  final double[] byEnd;

  /** For the job last swept: its subtree's cost by its start. */
  final double[] byStart;

  final SlidingMinimum cheapest;
  private final double[] endCost;
  private final int[] offsets;
  private final double[][] fromStart;
  private final boolean[][] startsHere;
  private double margin;

  /** Makes room for these windows and all narrower ones. */
  public ForestRelaxation(SlotGrid grid, Windows widest) {
    this.grid = grid;
    int jobs = grid.project().jobs();
    forest = new Forest(grid.project());
    hire = new double[grid.slots() + 1];
    byEnd = new double[hire.length];
    byStart = new double[hire.length];
    cheapest = new SlidingMinimum(hire.length);
    startGain = new double[jobs];
    endCost = new double[jobs];
    offsets = new int[jobs];
    fromStart = new double[jobs][];
    startsHere = new boolean[jobs][];
    for (int job = 0; job < jobs; job++) {
      offsets[job] = widest.first(Windows.start(job));
      fromStart[job] = new double[widest.last(Windows.start(job)) - offsets[job] + 1];
      startsHere[job] = new boolean[fromStart[job].length];
    }
  }

  public SlotGrid grid() {
    return grid;
  }

  public Forest forest() {
    return forest;
  }

  /** Returns a lower bound on every schedule within the windows, which must be propagated. */
  public double solve(Windows windows, SlotPrices prices) {
    charge(prices);
    double value = grid.baseCost() - grid.project().machines() * hire[grid.slots()];
    int[] order = grid.project().graph().order();
    for (int at = order.length - 1; at >= 0; at--) {
      int job = order[at];
      sweep(windows, job);
      double[] table = fromStart[job];
      boolean[] here = startsHere[job];
      double best = Double.POSITIVE_INFINITY;
      for (int start = windows.last(Windows.start(job)), first = windows.first(Windows.start(job));
          start >= first;
          start--) {
        // Rounding noise must not push a start later: early ones make far better columns.
        here[start - offsets[job]] = byStart[start] <= best + margin;
        best = byStart[start] < best ? byStart[start] : best;
        table[start - offsets[job]] = best;
      }
      value += forest.parent(job) == Forest.ROOT ? best : 0;
    }
    return value - margin;
  }

  /** Returns the time of each event in the solution last found. */
  int[] times(Windows windows) {
    int[] times = new int[windows.events()];
    for (int job : grid.project().graph().order()) {
      int parent = forest.parent(job);
      int start =
          Math.max(
              windows.first(Windows.start(job)),
              parent == Forest.ROOT ? 0 : times[Windows.end(parent)]);
      while (!startsHere[job][start - offsets[job]]) {
        start++;
      }
      int end = Math.max(windows.first(Windows.end(job)), start + grid.shortest(job));
      int latest = Math.min(windows.last(Windows.end(job)), start + grid.longest(job));
      fillEnds(windows, job, end, latest);
      for (int other = end + 1; other <= latest; other++) {
        end = byEnd[other] < byEnd[end] ? other : end;
      }
      times[Windows.start(job)] = start;
      times[Windows.end(job)] = end;
    }
    return times;
  }

  /** Returns the least cost of the job's subtree if it may start at this time or later. */
  double from(Windows windows, int job, int time) {
    return fromStart[job][Math.max(time, windows.first(Windows.start(job))) - offsets[job]];
  }

  /** Returns the terms of the job's cost that depend on its start. */
  double startCost(int job, int start) {
    return grid.price(job) * (start + grid.longest(job)) - startGain[job] * start - hire[start];
  }

  /** Fills {@link #byEnd} and {@link #byStart} for a job whose children are solved. */
  void sweep(Windows windows, int job) {
    int firstEnd = windows.first(Windows.end(job));
    int end = windows.last(Windows.end(job));
    fillEnds(windows, job, firstEnd, end);
    int shortest = grid.shortest(job);
    int longest = grid.longest(job);
    cheapest.clear();
    for (int start = windows.last(Windows.start(job)), first = windows.first(Windows.start(job));
        start >= first;
        start--) {
      for (; end >= start + shortest && end >= firstEnd; end--) {
        cheapest.add(-end, byEnd[end]);
      }
      byStart[start] = cheapest.since(-(start + longest)) + startCost(job, start);
    }
  }

  private void fillEnds(Windows windows, int job, int first, int last) {
    double slope = endCost[job] - grid.price(job);
    for (int end = first; end <= last; end++) {
      byEnd[end] = hire[end] + slope * end;
    }
    for (int child : forest.children(job)) {
      double[] table = fromStart[child];
      int offset = offsets[child];
      int earliest = windows.first(Windows.start(child));
      for (int end = first; end <= last; end++) {
        byEnd[end] += table[Math.max(end, earliest) - offset];
      }
    }
  }

  private void charge(SlotPrices prices) {
    for (int slot = 0; slot < grid.slots(); slot++) {
      hire[slot + 1] = hire[slot] + prices.slots[slot];
    }
    Arrays.fill(startGain, 0);
    Arrays.fill(endCost, 0);
    Graph graph = grid.project().graph();
    for (int link : forest.looseLinks()) {
      endCost[graph.from(link)] += prices.links[link];
      startGain[graph.to(link)] += prices.links[link];
    }
    // No partial sum exceeds this size, and each job and link adds a few roundings of it.
    double size = Math.abs(grid.baseCost()) + 2.0 * startGain.length * hire[grid.slots()];
    for (int job = 0; job < startGain.length; job++) {
      size += (2 * grid.price(job) + startGain[job] + endCost[job]) * (grid.slots() + 1);
    }
    margin = (6.0 * startGain.length + forest.looseLinks().length) * Math.ulp(size);
  }
}
