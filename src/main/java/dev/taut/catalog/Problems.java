package dev.taut.catalog;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import dev.taut.problem.Posed;
import dev.taut.problem.Problem;
import dev.taut.problem.crashing.table.CrashingLayout;
import dev.taut.problem.multiprocessor.table.MultiprocessorLayout;
import dev.taut.problem.preemptive.table.PreemptiveLayout;
import dev.taut.problem.unrelated.table.UnrelatedLayout;
import dev.taut.problem.windows.table.WindowsLayout;
import dev.taut.table.TableLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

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

  /** Returns how each problem is kept in a table, by the problem's name. */
  public static Map<String, TableLayout> layouts() {
    Map<String, TableLayout> layouts = new LinkedHashMap<>();
    layouts.put("multiprocessor", new MultiprocessorLayout());
    layouts.put("crashing", new CrashingLayout());
    layouts.put("windows", new WindowsLayout());
    layouts.put("preemptive", new PreemptiveLayout());
    layouts.put("unrelated", new UnrelatedLayout());
    return layouts;
  }

  public static TableLayout layout(Problem<?> problem) {
    return java.util.Objects.requireNonNull(layouts().get(problem.name()));
  }

  /** Returns the instance with its problem. */
  public static Posed<?> pose(Instance instance) {
    return Posed.of(named(instance.problem()), instance);
  }
}
