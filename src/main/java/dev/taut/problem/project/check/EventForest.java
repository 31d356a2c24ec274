package dev.taut.problem.project.check;

import dev.taut.check.Rejection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The jobs, each as an edge from its start to its end, and some lags that close no cycle with them.
 * The makespan is the root of its tree.
 */
public final class EventForest {
  /** The edge of an event whose parent is the other event of its job. */
  public static final int JOB = -1;

  /** The edge of an event with no parent. */
  public static final int ROOT = -2;

  /** All events, each after its parent. */
  public final int[] order;

  public final int[] parent;

  /**
   * By event: the number of the lag that joins it to its parent, or else {@link #JOB} or {@link
   * #ROOT}.
   */
  public final int[] edge;

  /**
   * Takes the lags by their numbers in {@link Events#lags}, and passes over any that closes a
   * cycle.
   */
  public EventForest(Events events, int[] kept) {
    Map<Integer, List<Integer>> touching = new HashMap<>();
    for (int lag : kept) {
      Rejection.unless(lag >= 0 && lag < events.lags.size(), () -> "there is no lag " + lag);
      touching.computeIfAbsent(events.lags.get(lag).from(), unused -> new ArrayList<>()).add(lag);
      touching.computeIfAbsent(events.lags.get(lag).to(), unused -> new ArrayList<>()).add(lag);
    }
    order = new int[events.makespan + 1];
    parent = new int[order.length];
    edge = new int[order.length];
    Arrays.fill(parent, -1);
    int size = 0;
    int root = events.makespan;
    for (int at = 0; at < order.length; at++) {
      if (at == size) {
        while (parent[root] >= 0) {
          root--;
        }
        size = hang(root, root, ROOT, size);
      }
      for (int number : touching.getOrDefault(order[at], List.of())) {
        Events.Lag lag = events.lags.get(number);
        size = hang(lag.from() ^ lag.to() ^ order[at], order[at], number, size);
      }
    }
  }

  /** Adds an event that is new, with its job's other event, and returns how many there now are. */
  private int hang(int event, int under, int by, int size) {
    if (parent[event] >= 0) {
      return size;
    }
    order[size] = event;
    parent[event] = under;
    edge[event] = by;
    return event == order.length - 1 ? size + 1 : hang(event ^ 1, event, JOB, size + 1);
  }
}
