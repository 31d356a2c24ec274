package dev.taut.problem.crashing.check;

import dev.taut.document.Numbers;

/** Tells a planner how much later a deadline that cannot be met must at least be. */
public final class Postponement {
  private Postponement() {}

  /** Returns the reason for a deadline that only this solver's search shows to be too short. */
  public static String afterSearch(Activities project, String solver) {
    return "the search of " + solver + " ruled out every schedule. " + least(project);
  }

  /** Advises the next time at which a schedule could end, for want of a better limit. */
  static String least(Activities project) {
    double step = project.shortestStep();
    return step > 0
        ? until(project, step * (Math.floor(project.deadline() / step) + 1))
        : "The deadline must be later than " + Numbers.exact(project.instance().deadline());
  }

  /** Advises a deadline of at least so many ticks. */
  static String until(Activities project, double needed) {
    return "The deadline must be at least "
        + time(project, needed)
        + ", which is "
        + time(project, needed - project.deadline())
        + " later";
  }

  /** Writes ticks in the instance's unit. */
  static String time(Activities project, double ticks) {
    return project.isWhole() ? Numbers.exact(project.time(ticks)) : Numbers.brief(ticks);
  }
}
