package dev.taut.problem.crashing.check;

import dev.taut.check.Outward;
import java.util.Arrays;

/**
 * The time that must pass before each job starts (its head) and after it ends (its tail), whatever
 * the deadline. A job waits for the longest chain of its ancestors, and for the machines to get
 * through all of them. Both are rounded down.
 */
public final class Margins {
  /** On a larger graph, the jobs that come after so many steps get the chains' margins only. */
  private static final long MOST_STEPS = 2_000_000;

  private final double[] heads;
  private final double[] tails;

  public Margins(Activities project) {
    heads = leads(project, project.graph());
    tails = leads(project, project.graph().mirror());
  }

  public double[] heads() {
    return heads;
  }

  public double[] tails() {
    return tails;
  }

  /**
   * Returns the machine time that jobs can use. The i-th machine is of no use before the i-th
   * smallest head, nor within the i-th smallest tail of the deadline.
   */
  public double capacity(Activities project) {
    double[] early = Arrays.stream(heads).sorted().toArray();
    double[] late = Arrays.stream(tails).sorted().toArray();
    double capacity = 0;
    for (int machine = 0; machine < project.machines(); machine++) {
      double lost = Outward.addDown(early[machine], late[machine]);
      capacity =
          Outward.addUp(
              capacity, Math.max(0, Outward.addUp(project.above(project.deadline()), -lost)));
    }
    return capacity;
  }

  private static double[] leads(Activities project, Graph graph) {
    double[] leads = new double[project.jobs()];
    Relatives ancestors = new Relatives(project.jobs(), graph::before);
    RemainingWork workload = new RemainingWork(project);
    for (int job : graph.order()) {
      for (int earlier : graph.before(job)) {
        leads[job] = Math.max(leads[job], project.soonestEnd(earlier, leads[earlier]));
      }
      if (!project.isUnlimited()
          && graph.before(job).length > 1
          && ancestors.steps() < MOST_STEPS) {
        for (int at = ancestors.find(job) - 1; at >= 0; at--) {
          workload.add(ancestors.get(at), leads[ancestors.get(at)]);
        }
        leads[job] = Math.max(leads[job], workload.finish().end());
      }
    }
    return leads;
  }
}
