package dev.taut.catalog;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import dev.taut.document.table.TableLayout;
import dev.taut.problem.Posed;
import dev.taut.problem.Problem;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.problem.crashing.table.CrashingLayout;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.problem.multiprocessor.table.MultiprocessorLayout;
import dev.taut.problem.preemptive.definition.PreemptiveProblem;
import dev.taut.problem.preemptive.table.PreemptiveLayout;
import dev.taut.problem.unrelated.definition.UnrelatedProblem;
import dev.taut.problem.unrelated.table.UnrelatedLayout;
import dev.taut.problem.windows.definition.WindowsProblem;
import dev.taut.problem.windows.table.WindowsLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Every problem that Taut solves. A new one needs only its line here. */
public final class Problems {
  /** A layout is made only when it is needed: its headers take a moment to spell out. */
  private record Entry(Problem<?> problem, Supplier<TableLayout> layout) {}

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry(new MultiprocessorProblem(), MultiprocessorLayout::new),
          new Entry(new CrashingProblem(), CrashingLayout::new),
          new Entry(new WindowsProblem(), WindowsLayout::new),
          new Entry(new PreemptiveProblem(), PreemptiveLayout::new),
          new Entry(new UnrelatedProblem(), UnrelatedLayout::new));
  private static final List<Problem<?>> ALL =
      ENTRIES.stream().<Problem<?>>map(Entry::problem).toList();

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

  /** Returns how each problem is kept in a table, by the problem's name. */
  public static Map<String, TableLayout> layouts() {
    Map<String, TableLayout> layouts = new LinkedHashMap<>();
    ALL.forEach(problem -> layouts.put(problem.name(), layout(problem)));
    return layouts;
  }

  public static TableLayout layout(Problem<?> problem) {
    return ENTRIES.get(names().indexOf(problem.name())).layout().get();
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
