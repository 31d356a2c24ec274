package dev.taut.problem;

import dev.taut.api.Instance;
import dev.taut.api.Schedule;
import dev.taut.core.Gap;
import dev.taut.core.Proof;
import dev.taut.core.Proven;
import dev.taut.core.Rejection;
import dev.taut.core.Solver;
import dev.taut.document.FaultsException;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.milp.Formulation;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Everything that the rest of Taut knows of one problem. An implementation is stateless, and has a
 * public constructor with no arguments so that a child process can make it. No objective is below
 * 0.
 */
public interface Problem<I extends Instance> {
  /** Returns the name that files and commands use. */
  String name();

  /** Returns one line that says what the problem is. */
  String description();

  /** Returns what is minimised, such as "makespan". */
  String objectiveName();

  Class<I> instanceType();

  /**
   * Reads all fields but {@code problem} and {@code format}, and ends with {@link Fields#build}.
   */
  I read(Fields document);

  /** Adds all fields but {@code format}, {@code problem} and {@code name}, losing nothing. */
  void write(I instance, ObjBuilder document);

  /**
   * Returns the schedule's objective, computed from its definition.
   *
   * @throws Rejection if the schedule breaks a rule
   */
  double check(I instance, Schedule schedule);

  /**
   * Returns what the evidence proves, with no solver and in exact or outward-rounded arithmetic.
   * The evidence may be forged: whatever it holds, the answer must be true.
   *
   * @throws Rejection if the kind is unknown or the evidence does not fit the instance
   */
  Proven recheck(I instance, String kind, Fields evidence);

  /** Returns when a bound proves a schedule optimal. */
  default Gap gap() {
    return Gap.TOLERANT;
  }

  /** Returns false where every instance has a schedule, so that any such claim is refused. */
  default boolean canBeInfeasible() {
    return true;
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
  Backdrop backdrop(I instance, Schedule schedule);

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

  /** Like {@link #recheck}, for any kind; evidence of the wrong shape is a {@link Rejection}. */
  default Proven proves(I instance, String kind, Node.Obj evidence) {
    if (kind.equals(Proof.ZERO)) {
      return Proven.atLeast(0);
    }
    try {
      Fields fields = Fields.of(evidence).allowOthers();
      Proven proven = fields.build(() -> recheck(instance, kind, fields));
      Rejection.unless(!Double.isNaN(proven.bound()), () -> "the evidence gives no number");
      Rejection.unless(
          !proven.isInfeasible() || !proven.reason().isEmpty(), () -> "the evidence overflows");
      return proven.bound() < 0 ? Proven.atLeast(0) : proven;
    } catch (FaultsException misshapen) {
      throw new Rejection("the evidence is malformed: " + misshapen.getMessage());
    }
  }
}
