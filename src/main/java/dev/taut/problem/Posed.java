package dev.taut.problem;

import dev.taut.api.Instance;
import dev.taut.api.Result;
import dev.taut.api.Verification;
import dev.taut.check.Checker;
import dev.taut.check.Conclusion;
import dev.taut.check.Gap;
import dev.taut.check.Solution;
import dev.taut.check.Verifier;
import dev.taut.document.Aside;
import dev.taut.document.Node;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An instance with its problem, so that code which knows neither type can use them together.
 *
 * @param problem the problem
 * @param instance the instance
 * @param aside what its file held that the instance does not
 */
public record Posed<I extends Instance>(Problem<I> problem, I instance, Aside aside) {
  public Posed(Problem<I> problem, I instance) {
    this(problem, instance, Aside.NONE);
  }

  /** Returns what every result must warn of. */
  public List<String> warnings() {
    return Stream.concat(aside.unhonoured().stream(), problem.warnings(instance).stream()).toList();
  }

  public static <I extends Instance> Posed<I> of(Problem<I> problem, Instance instance) {
    return new Posed<>(problem, problem.instanceType().cast(instance));
  }

  /** Returns, by job id, what a person reads in its place. */
  public Map<String, String> names() {
    return aside.names().isEmpty() ? problem.names(instance) : aside.names();
  }

  /** See {@link Problem#dated}. */
  public Solution dated(Solution solution) {
    return problem.dated(instance, solution);
  }

  public Node.Obj document() {
    return problem.document(instance);
  }

  public Gap gap() {
    return problem.checker().gap();
  }

  public String objectiveName() {
    return problem.checker().objectiveName(instance);
  }

  /** See {@link Verifier#verify}. */
  public Verification verify(Result result) {
    return Verifier.verify(problem.checker(), instance, result);
  }

  /** See {@link Checker#check}. */
  public double check(Solution solution) {
    return problem.checker().check(instance, solution);
  }

  /** See {@link Problem#complete}. */
  public Solution complete(Solution bare) {
    return problem.complete(instance, bare);
  }

  /** Completes a schedule from outside, and checks it. */
  public Solution accepted(Solution bare) {
    Solution whole = complete(bare);
    check(whole);
    return whole;
  }

  /** See {@link Checker#proves}. */
  public Conclusion proves(String kind, Node.Obj evidence) {
    return problem.checker().proves(instance, kind, evidence);
  }

  public Review review(Solution solution) {
    return problem.review(instance, solution, aside.outline());
  }

  public Backdrop backdrop(Solution solution) {
    return problem.backdrop(instance, solution);
  }
}
