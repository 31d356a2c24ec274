package dev.taut.problem;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The facts of an instance that make its schedule readable.
 *
 * @param machines how many lanes there are
 * @param deadline when everything must end
 * @param jobs a note on each job that has anything to say
 */
public record Backdrop(int machines, OptionalDouble deadline, List<JobNote> jobs) {
  /**
   * One job's surroundings.
   *
   * @param id the job's id
   * @param release when it may start
   * @param due when it must end
   * @param after the ids of its predecessors
   * @param timeCut how much shorter it is than with nothing spent; 0 where that has no meaning
   * @param cost what was spent on it, in the units of the objective or the budget
   */
  public record JobNote(
      String id,
      OptionalDouble release,
      OptionalDouble due,
      List<String> after,
      double timeCut,
      double cost) {}
}
