package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.NonDelay;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Looks for any order that meets the deadline, with every job at its shortest. It schedules
 * forwards and backwards in turn, each time by the blurred times of the pass before, which closes
 * gaps.
 */
final class FeasibilitySearch {
  private static final int PATIENCE = 300;

  private FeasibilitySearch() {}

  /** Returns a plan that meets the deadline or, if told to stop, the plan that it was given. */
  static ListSchedule from(ListSchedule late, SplittableRandom random, Context context) {
    Activities project = late.project();
    Activities mirror = project.mirror();
    double typical = Arrays.stream(project.shortest()).average().orElseThrow();
    ListSchedule current = late;
    for (int stale = 0; context.nextIteration(); ) {
      boolean kick = ++stale > PATIENCE;
      double blur = typical * (kick ? 10 : Math.pow(30, random.nextDouble()) / 10);
      ListSchedule other =
          pass(
              current,
              current.project().isMirrored() == project.isMirrored() ? mirror : project,
              blur,
              random);
      ListSchedule back = pass(other, current.project(), 0, random);
      ListSchedule next = other.makespan() <= back.makespan() ? other : back;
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
  private static ListSchedule pass(
      ListSchedule plan, Activities direction, double blur, SplittableRandom random) {
    double[] urgency = new double[direction.jobs()];
    double share = random.nextDouble();
    Arrays.setAll(
        urgency,
        job -> plan.end(job) + (random.nextDouble() < share ? blur * random.nextGaussian() : 0));
    if (random.nextBoolean()) {
      return NonDelay.byUrgency(direction, urgency, plan.durations());
    }
    return ListSchedule.byKeys(
        direction, Arrays.stream(urgency).map(value -> -value).toArray(), plan.durations());
  }
}
