package dev.taut.problem.windows.search;

import dev.taut.problem.windows.feasibility.Clash;
import dev.taut.problem.windows.feasibility.CrowdedStretch;
import dev.taut.problem.windows.feasibility.Feasibility;
import dev.taut.problem.windows.feasibility.FitBranching;
import dev.taut.problem.windows.timing.DueDateOrder;
import dev.taut.problem.windows.timing.Jobs;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A first order for a part: the relaxation's durations by due date, or else any order that fits.
 */
public final class FirstOrder {
  private static final int ATTEMPTS = 12;

  private FirstOrder() {}

  /** Gives the part an order, unless told to stop. Returns the clash if there can be none. */
  public static Optional<Clash> find(Part part, BooleanSupplier proceed, BooleanSupplier nextNode) {
    Jobs jobs = part.jobs;
    if (CrowdedStretch.find(jobs).isPresent()) {
      return Optional.of(new Clash(jobs.source));
    }
    double[] durations = part.relaxed(proceed).durations().clone();
    DueDateOrder dispatch = new DueDateOrder(jobs);
    for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
      dispatch.run(jobs.release, jobs.due, durations);
      part.consider(dispatch.order);
      if (part.order().length > 0 || !proceed.getAsBoolean()) {
        return Optional.empty();
      }
      hurryBeforeLateJobs(jobs, dispatch.order, durations, 2 * attempt);
    }
    Feasibility feasibility =
        Feasibility.of(
            jobs,
            FitBranching.BEFORE_OR_AFTER,
            () -> part.order().length == 0 && nextNode.getAsBoolean());
    feasibility.order().ifPresent(part::considerFitting);
    return feasibility.clash();
  }

  /**
   * Where the order fails even at minimum durations, plans shorter ones for the jobs just before.
   */
  private static void hurryBeforeLateJobs(Jobs jobs, int[] order, double[] durations, int reach) {
    double now = 0;
    for (int at = 0; at < order.length; at++) {
      now = Math.max(now, jobs.release[order[at]]) + jobs.leastRoom(order[at]);
      if (now > jobs.due[order[at]] + jobs.noise) {
        now = jobs.due[order[at]];
        for (int before = Math.max(0, at - reach); before <= at; before++) {
          durations[order[before]] = (durations[order[before]] + jobs.shortest[order[before]]) / 2;
        }
      }
    }
  }
}
