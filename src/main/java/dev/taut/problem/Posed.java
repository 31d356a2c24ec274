package dev.taut.problem;

import dev.taut.api.Instance;
import dev.taut.api.Schedule;
import dev.taut.core.Proven;
import dev.taut.document.Node;

/** An instance with its problem, so that code which knows neither type can use them together. */
public record Posed<I extends Instance>(Problem<I> problem, I instance) {
  public static <I extends Instance> Posed<I> of(Problem<I> problem, Instance instance) {
    return new Posed<>(problem, problem.instanceType().cast(instance));
  }

  public Node.Obj document() {
    return problem.document(instance);
  }

  /** See {@link Problem#check}. */
  public double check(Schedule schedule) {
    return problem.check(instance, schedule);
  }

  /** See {@link Problem#proves}. */
  public Proven proves(String kind, Node.Obj evidence) {
    return problem.proves(instance, kind, evidence);
  }

  public Backdrop backdrop(Schedule schedule) {
    return problem.backdrop(instance, schedule);
  }
}
