package dev.taut.problem.crashing.bound;

import dev.taut.problem.crashing.check.Graph;
import java.util.Arrays;

/** The first and last slot boundary at which each event, a job's start or end, may fall. */
public final class Windows {
  private final SlotGrid grid;
  private final int[] first;
  private final int[] last;

  /** Lets every event fall at any time. */
  public Windows(SlotGrid grid) {
    this(grid, new int[2 * grid.project().jobs()], new int[2 * grid.project().jobs()]);
    Arrays.fill(last, grid.slots());
  }

  private Windows(SlotGrid grid, int[] first, int[] last) {
    this.grid = grid;
    this.first = first;
    this.last = last;
  }

  /** Returns the event of the job's start. */
  public static int start(int job) {
    return 2 * job;
  }

  /** Returns the event of the job's end. */
  public static int end(int job) {
    return 2 * job + 1;
  }

  public Windows copy() {
    return new Windows(grid, first.clone(), last.clone());
  }

  public int events() {
    return first.length;
  }

  public int first(int event) {
    return first[event];
  }

  public int last(int event) {
    return last[event];
  }

  public void raise(int event, int time) {
    first[event] = Math.max(first[event], time);
  }

  public void lower(int event, int time) {
    last[event] = Math.min(last[event], time);
  }

  public boolean contains(int[] times) {
    for (int event = 0; event < times.length; event++) {
      if (times[event] < first[event] || times[event] > last[event]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Narrows the windows by the links and durations, and returns false if one is empty. Afterwards
   * each time in a window has a partner in the window of the job's other event.
   */
  public boolean propagate() {
    Graph graph = grid.project().graph();
    int[] order = graph.order();
    for (int job : order) {
      for (int earlier : graph.before(job)) {
        raise(start(job), first[end(earlier)]);
      }
      raise(end(job), first[start(job)] + grid.shortest(job));
      raise(start(job), first[end(job)] - grid.longest(job));
      if (first[end(job)] > grid.slots()) {
        return false;
      }
    }
    for (int at = order.length - 1; at >= 0; at--) {
      int job = order[at];
      for (int next : graph.after(job)) {
        lower(end(job), last[start(next)]);
      }
      lower(start(job), last[end(job)] - grid.shortest(job));
      lower(end(job), last[start(job)] + grid.longest(job));
      if (first[start(job)] > last[start(job)] || first[end(job)] > last[end(job)]) {
        return false;
      }
    }
    return true;
  }
}
