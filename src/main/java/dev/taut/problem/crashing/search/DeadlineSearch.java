package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.plan.Dispatch;
import dev.taut.problem.crashing.plan.Plan;
import dev.taut.problem.crashing.plan.Project;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Looks for any order that meets the deadline, with every job at its shortest. It schedules
 * forwards and backwards in turn, each time by the blurred times of the pass before, which closes
 * gaps.
 */
final class DeadlineSearch {
  private static final int PATIENCE = 300;

  private DeadlineSearch() {}

  /** Returns a plan that meets the deadline or, if told to stop, the plan that it was given. */
  static Plan from(Plan late, SplittableRandom random, Context context) {
    Project project = late.project();
    Project mirror = project.mirror();
    double typical = Arrays.stream(project.shortest()).average().orElseThrow();
    Plan current = late;
    for (int stale = 0; context.nextIteration(); ) {
      boolean kick = ++stale > PATIENCE;
      double blur = typical * (kick ? 10 : Math.pow(30, random.nextDouble()) / 10);
      Plan other =
          pass(
              current,
              current.project().isMirrored() == project.isMirrored() ? mirror : project,
              blur,
              random);
      Plan back = pass(other, current.project(), 0, random);
      Plan next = other.makespan() <= back.makespan() ? other : back;
      if (next.meetsDeadline()) {
        return next.project().isMirrored() == project.isMirrored() ? next : next.mirror(project);
      }
      if (kick || next.makespan() <= current.makespan()) {
        stale = kick || next.makespan() < current.makespan() ? 0 : stale;
        current = next;
      }
    }
    return late;
  }

  /**
   * Schedules in the other direction. A strict list may idle on purpose, which some optima need.
   */
  private static Plan pass(Plan plan, Project direction, double blur, SplittableRandom random) {
    double[] urgency = new double[direction.jobs()];
    double share = random.nextDouble();
    Arrays.setAll(
        urgency,
        job -> plan.end(job) + (random.nextDouble() < share ? blur * random.nextGaussian() : 0));
    if (random.nextBoolean()) {
      return Dispatch.byUrgency(direction, urgency, plan.durations());
    }
    return Plan.byKeys(
        direction, Arrays.stream(urgency).map(value -> -value).toArray(), plan.durations());
  }
}
