package dev.taut.catalog;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import dev.taut.problem.Posed;
import dev.taut.problem.Problem;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.problem.preemptive.definition.PreemptiveProblem;
import dev.taut.problem.project.definition.ProjectProblem;
import dev.taut.problem.unrelated.definition.UnrelatedProblem;
import dev.taut.problem.windows.definition.WindowsProblem;
import java.util.List;

/** Every problem that Taut solves. A new one needs only its line here. */
public final class Problems {
  private static final List<Problem<?>> ALL =
      List.of(
          new MultiprocessorProblem(List.of(new SizedLearning())),
          new CrashingProblem(),
          new WindowsProblem(),
          new PreemptiveProblem(),
          new UnrelatedProblem(),
          new ProjectProblem());

  private Problems() {}

  public static List<Problem<?>> all() {
    return ALL;
  }

  public static List<String> names() {
    return ALL.stream().map(Problem::name).toList();
  }

  /**
   * Returns the problem of this name.
   *
   * @throws InvalidInputException if there is none
   */
  public static Problem<?> named(String name) {
    int at = names().indexOf(name);
    if (at < 0) {
      throw new InvalidInputException(
          Words.quote(name) + " is not a problem; " + Words.choose(name, names()));
    }
    return ALL.get(at);
  }

  /** Returns the columns that the runs of any problem may have. */
  public static List<String> columns() {
    return ALL.stream().flatMap(problem -> problem.columns().stream()).distinct().toList();
  }

  /** Returns the instance with its problem. */
  public static Posed<?> pose(Instance instance) {
    return Posed.of(named(instance.problem()), instance);
  }
}
