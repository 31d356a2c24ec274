package dev.taut.check;

import dev.taut.api.Instance;
import dev.taut.document.FaultsException;
import dev.taut.document.Fields;
import dev.taut.document.Node;

/**
 * All that is trusted of one problem: the rules of its schedules, and the recheck of its evidence.
 * An implementation is stateless and calls no search. No objective is below 0.
 */
public interface Checker<I extends Instance> {
  /** Returns what is minimised, such as "makespan". */
  String objectiveName(I instance);

  /**
   * Returns the solution's objective, computed from its definition.
   *
   * @throws Rejection if it breaks a rule
   */
  double check(I instance, Solution solution);

  /**
   * Returns what the evidence proves, in exact or {@link Outward} arithmetic. The evidence may be
   * forged: whatever it holds, the answer must be true.
   *
   * @throws Rejection if the kind is unknown or the evidence does not fit the instance
   */
  Conclusion recheck(I instance, String kind, Fields evidence);

  /** Returns when a bound proves a schedule optimal. */
  default Gap gap() {
    return Gap.TOLERANT;
  }

  /** Returns false where every instance has a schedule, so that any such claim is refused. */
  default boolean canBeInfeasible() {
    return true;
  }

  /** Like {@link #recheck}, for any kind; evidence of the wrong shape is a {@link Rejection}. */
  default Conclusion proves(I instance, String kind, Node.Obj evidence) {
    if (kind.equals(CertificateData.ZERO)) {
      return Conclusion.atLeast(0);
    }
    try {
      Fields fields = Fields.of(evidence).allowOthers();
      Conclusion proven = fields.build(() -> recheck(instance, kind, fields));
      Rejection.unless(!Double.isNaN(proven.bound()), () -> "the evidence gives no number");
      Rejection.unless(
          !proven.isInfeasible() || !proven.reason().isEmpty(), () -> "the evidence overflows");
      return proven.bound() < 0 ? Conclusion.atLeast(0) : proven;
    } catch (FaultsException misshapen) {
      throw new Rejection("the evidence is malformed: " + misshapen.getMessage());
    }
  }
}
