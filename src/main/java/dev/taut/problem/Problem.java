package dev.taut.problem;

import dev.taut.api.Instance;
import dev.taut.check.Checker;
import dev.taut.check.Solution;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.PlanRow;
import dev.taut.document.table.TableLayout;
import dev.taut.engine.milp.Formulation;
import dev.taut.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Everything that the rest of Taut knows of one problem. An implementation is stateless, and has a
 * public constructor with no arguments so that a child process can make it.
 */
public interface Problem<I extends Instance> {
  /** Returns the name that files and commands use. */
  String name();

  /** Returns one line that says what the problem is. */
  String description();

  Class<I> instanceType();

  /**
   * Reads all fields but {@code problem} and {@code format}, and ends with {@link Fields#build}.
   */
  I read(Fields document);

  /** Adds all fields but {@code format}, {@code problem} and {@code name}, losing nothing. */
  void write(I instance, ObjBuilder document);

  /** Returns the flags that give the instance's own values, in the order that they are applied. */
  List<InstanceOption> options();

  /** Returns how it is kept in a table. It is made anew: its headers take a moment to spell out. */
  Optional<TableLayout> layout();

  /** Returns what a user must know of how the instance is understood. */
  default List<String> warnings(I instance) {
    return List.of();
  }

  /** Returns the trusted part. */
  Checker<I> checker();

  /**
   * Returns a bare schedule with all that can be derived filled in. It is still to be checked.
   *
   * @throws Rejection if it is too wrong for that
   */
  Solution complete(I instance, Solution bare);

  /** Returns a better reason than a solver's why an instance is infeasible, if time allows one. */
  default Optional<String> clash(I instance, BooleanSupplier proceed) {
    return Optional.empty();
  }

  /** Returns a checked schedule with the columns that only a result shows. */
  default Solution dated(I instance, Solution solution) {
    return solution;
  }

  /** Returns, by job id, the names that the instance itself holds. */
  default Map<String, String> names(I instance) {
    return Map.of();
  }

  /** Returns the columns that its {@link Solution}s may have, which results then keep. */
  default List<String> columns() {
    return List.of();
  }

  /** Returns whether its results list cuts. */
  default boolean hasCuts() {
    return false;
  }

  /**
   * Returns the solver named "bound", which runs in every race. It certifies something at once,
   * then improves on it. Its schedules count only in the portfolio.
   */
  Solver<I> bound();

  /** Returns the solvers in the order that they start, the quickest to a schedule first. */
  List<Solver<I>> solvers();

  /** Returns the linear models, the default first. */
  List<Formulation<I>> formulations();

  Generator<I> generator();

  /** Returns what a summary or a chart shows beside the runs of a checked schedule. */
  Backdrop backdrop(I instance, Solution solution);

  /** Returns what a planner asks of a checked schedule, given the rows of the plan's own file. */
  default Review review(I instance, Solution solution, List<PlanRow> planned) {
    return Review.NONE;
  }

  /** Returns the limit that {@code taut tradeoff} varies, if there is one. */
  default Optional<Axis<I>> axis() {
    return Optional.empty();
  }

  /** Returns the instance as a whole document. */
  default Node.Obj document(I instance) {
    ObjBuilder document = Node.object().put("format", 1).put("problem", name());
    if (!instance.name().isEmpty()) {
      document.put("name", instance.name());
    }
    write(instance, document);
    return document.build();
  }

  /** Reads a whole document. A flag of the same name can supply each of the given fields. */
  default I fromDocument(Node document, Set<String> options) {
    Fields fields = Fields.of(document, options);
    fields.node("problem");
    fields.formatVersion();
    return read(fields);
  }
}
