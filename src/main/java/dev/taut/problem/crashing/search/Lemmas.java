package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.check.Graph;
import dev.taut.problem.crashing.check.Relatives;
import dev.taut.problem.crashing.plan.MachineOrders;
import dev.taut.problem.crashing.plan.OrderTiming;
import java.util.Arrays;

/**
 * The paper's safe ways to see that an insertion cannot lower the cost. A job or link is critical
 * here when it carries flow. Each rule holds because that flow can still run after the move, along
 * paths that are no shorter.
 */
final class Lemmas {
  private final OrderTiming timing;
  private final MachineOrders lanes;
  private final Graph graph;
  private final Relatives descendants;
  private final Relatives ancestors;
  private final int[] criticalLinks;
  private int criticalCount;

  // For the job in focus, by job: whether flow enters or leaves by a link that a shift would cut.
  private final boolean[] entered;
  private final boolean[] left;
  private int job;

  Lemmas(OrderTiming timing) {
    this.timing = timing;
    lanes = timing.lanes();
    graph = timing.project().graph();
    int jobs = timing.project().jobs();
    descendants = new Relatives(jobs, graph::after);
    ancestors = new Relatives(jobs, graph::before);
    criticalLinks = new int[graph.links()];
    entered = new boolean[jobs];
    left = new boolean[jobs];
  }

  /** Reads the flow, after the order has changed. */
  void refresh() {
    criticalCount = 0;
    for (int link = 0; link < graph.links(); link++) {
      if (timing.linkPrice(link) > 0 && !follows(graph.from(link), graph.to(link))) {
        criticalLinks[criticalCount++] = link;
      }
    }
  }

  /** Lemma 1: a slack job is not worth moving. A job with no machine always is. */
  boolean isSlack(int other) {
    return timing.jobPrice(other) == 0 && lanes.lane(other) != lanes.aside();
  }

  /** Makes this the job that the other questions are about. */
  void focus(int moved) {
    job = moved;
    descendants.find(job);
    ancestors.find(job);
    Arrays.fill(entered, false);
    Arrays.fill(left, false);
    for (int at = 0; at < criticalCount; at++) {
      int from = graph.from(criticalLinks[at]);
      int to = graph.to(criticalLinks[at]);
      // Lemma 6: flow that leaves for a descendant of the job can go through the job instead.
      left[from] |= from == job || !descendants.contains(to);
      entered[to] |= to == job || !ancestors.contains(from);
    }
  }

  /** Returns whether a link plainly forbids the job to come before the other. */
  boolean mustFollow(int other) {
    return ancestors.contains(other);
  }

  /** Returns whether a link plainly forbids the job to come after the other. */
  boolean mustPrecede(int other) {
    return descendants.contains(other);
  }

  /** The filter between machines: the job's leaving must undo some order that no link demands. */
  boolean freesNothing() {
    int lane = lanes.lane(job);
    int place = lanes.place(job);
    return lane != lanes.aside()
        && (place == 0 || mustFollow(lanes.job(lane, place - 1)))
        && (place == lanes.size(lane) - 1 || mustPrecede(lanes.job(lane, place + 1)));
  }

  /** Lemmas 4 to 6: whether moving the job to this place on its own machine is of no use. */
  boolean isIdleShift(int place) {
    int from = lanes.place(job);
    boolean later = place > from;
    if (later ? entered[job] : left[job]) {
      return false;
    }
    for (int passed = place; passed != from; passed += later ? -1 : 1) {
      if ((later ? left : entered)[lanes.job(lanes.lane(job), passed)]) {
        return false;
      }
    }
    return true;
  }

  private boolean follows(int first, int second) {
    return lanes.lane(first) == lanes.lane(second)
        && lanes.lane(first) != lanes.aside()
        && lanes.place(first) + 1 == lanes.place(second);
  }
}
