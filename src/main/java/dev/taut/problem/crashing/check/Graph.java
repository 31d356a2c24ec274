package dev.taut.problem.crashing.check;

import dev.taut.check.ScheduleChecks;
import dev.taut.problem.crashing.CrashingInstance;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** An acyclic precedence graph on jobs numbered from 0. Callers never change its arrays. */
public final class Graph {
  private final int[] from;
  private final int[] to;
  private final int[][] before;
  private final int[][] after;
  private final int[] order;

  private Graph(int jobs, int[] from, int[] to) {
    this.from = from;
    this.to = to;
    before = group(jobs, to, from);
    after = group(jobs, from, to);
    order = new int[jobs];
    int[] waiting = new int[jobs];
    int placed = 0;
    for (int job = 0; job < jobs; job++) {
      waiting[job] = before[job].length;
      if (waiting[job] == 0) {
        order[placed++] = job;
      }
    }
    for (int job : order) {
      for (int next : after[job]) {
        if (--waiting[next] == 0) {
          order[placed++] = next;
        }
      }
    }
  }

  /** Numbers the links in the order of the jobs and their predecessors, leaving out repeats. */
  static Graph of(List<CrashingInstance.Job> jobs) {
    Map<String, Integer> index = ScheduleChecks.index(jobs, CrashingInstance.Job::id);
    IntStream.Builder from = IntStream.builder();
    IntStream.Builder to = IntStream.builder();
    int[] namedBy = new int[jobs.size()];
    for (int job = 0; job < jobs.size(); job++) {
      for (String id : jobs.get(job).after()) {
        int earlier = Objects.requireNonNull(index.get(id));
        if (namedBy[earlier] != job + 1) {
          namedBy[earlier] = job + 1;
          from.add(earlier);
          to.add(job);
        }
      }
    }
    return new Graph(jobs.size(), from.build().toArray(), to.build().toArray());
  }

  /** Returns the graph with every link turned round, under the same numbers. */
  public Graph mirror() {
    return new Graph(order.length, to, from);
  }

  public int links() {
    return from.length;
  }

  public int from(int link) {
    return from[link];
  }

  public int to(int link) {
    return to[link];
  }

  /** Returns the job's direct predecessors. */
  public int[] before(int job) {
    return before[job];
  }

  /** Returns the job's direct successors. */
  public int[] after(int job) {
    return after[job];
  }

  /** Returns all jobs, each after its predecessors. */
  public int[] order() {
    return order;
  }

  /** Returns whether a link leads directly from the first job to the second. */
  public boolean joins(int first, int second) {
    boolean forwards = after[first].length < before[second].length;
    int sought = forwards ? second : first;
    for (int job : forwards ? after[first] : before[second]) {
      if (job == sought) {
        return true;
      }
    }
    return false;
  }

  /** Returns each job's earliest start with these durations, were there machines for all. */
  double[] earliestStarts(double[] durations, DoubleBinaryOperator plus) {
    double[] starts = new double[order.length];
    for (int job : order) {
      for (int earlier : before[job]) {
        starts[job] =
            Math.max(starts[job], plus.applyAsDouble(starts[earlier], durations[earlier]));
      }
    }
    return starts;
  }

  private static int[][] group(int jobs, int[] keys, int[] values) {
    int[] count = new int[jobs];
    for (int key : keys) {
      count[key]++;
    }
    int[][] groups = new int[jobs][];
    Arrays.setAll(groups, job -> new int[count[job]]);
    for (int link = keys.length - 1; link >= 0; link--) {
      groups[keys[link]][--count[keys[link]]] = values[link];
    }
    return groups;
  }
}
