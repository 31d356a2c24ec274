package dev.taut.problem.crashing.plan;

import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Graph;
import java.util.PriorityQueue;
import java.util.Queue;

/** List scheduling that never leaves a machine idle while a job could start. */
public final class NonDelay {
  private NonDelay() {}

  /** Starts first the job with the longest chain still to come. */
  public static ListSchedule byLevel(Activities project, double[] durations) {
    return byUrgency(project, levels(project, durations), durations);
  }

  /** Returns the length of the longest chain that starts with each job. */
  public static double[] levels(Activities project, double[] durations) {
    int[] order = project.graph().order();
    double[] levels = new double[order.length];
    for (int at = order.length - 1; at >= 0; at--) {
      int job = order[at];
      for (int next : project.graph().after(job)) {
        levels[job] = Math.max(levels[job], levels[next]);
      }
      levels[job] += durations[job];
    }
    return levels;
  }

  /** Starts first the most urgent of the jobs that are ready. */
  public static ListSchedule byUrgency(Activities project, double[] urgency, double[] durations) {
    Graph graph = project.graph();
    int[] order = new int[project.jobs()];
    int[] waiting = new int[order.length];
    double[] ends = new double[order.length];
    Queue<Integer> ready =
        new PriorityQueue<>((first, second) -> Double.compare(urgency[second], urgency[first]));
    Queue<Integer> running =
        new PriorityQueue<>((first, second) -> Double.compare(ends[first], ends[second]));
    for (int job = 0; job < order.length; job++) {
      waiting[job] = graph.before(job).length;
      if (waiting[job] == 0) {
        ready.add(job);
      }
    }
    double now = 0;
    for (int placed = 0; placed < order.length; ) {
      boolean ended = !running.isEmpty() && ends[running.element()] <= now;
      if (!ended && !ready.isEmpty() && running.size() < project.machines()) {
        int job = ready.remove();
        order[placed++] = job;
        ends[job] = now + durations[job];
        running.add(job);
      } else {
        int job = running.remove();
        now = ends[job];
        for (int next : graph.after(job)) {
          if (--waiting[next] == 0) {
            ready.add(next);
          }
        }
      }
    }
    return new ListSchedule(project, order, durations);
  }
}
