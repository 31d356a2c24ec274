package dev.taut.catalog;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import dev.taut.problem.Posed;
import dev.taut.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Every problem that Taut solves. A new one needs only its line here. */
public final class Problems {
  private static final List<Problem<?>> ALL = load();

  private Problems() {}

  // TEMPORARY until all five are on main
  private static List<Problem<?>> load() {
    List<Problem<?>> all = new ArrayList<>();
    for (String name :
        List.of("Multiprocessor", "Crashing", "Windows", "Preemptive", "Unrelated")) {
      try {
        all.add(
            (Problem<?>)
                Class.forName(
                        "dev.taut.problem."
                            + name.toLowerCase(Locale.ROOT)
                            + ".definition."
                            + name
                            + "Problem")
                    .getConstructor()
                    .newInstance());
      } catch (ReflectiveOperationException absent) {
        // not written yet
      }
    }
    return all;
  }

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

  /** Returns the instance with its problem. */
  public static Posed<?> pose(Instance instance) {
    return Posed.of(named(instance.problem()), instance);
  }
}
