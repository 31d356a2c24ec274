package dev.taut.problem.project.exact;

import dev.taut.problem.project.check.Atoms;
import dev.taut.problem.project.check.Constraints;
import java.util.function.IntConsumer;

/** Keeps a sum within its limit, or else makes its condition false. */
final class LimitPropagator extends Propagator {
  private static final int OF_THE_CONDITION = -1;

  private final Trail trail;
  private final long condition;
  private final int[] variables;
  private final long[] factors;
  private final long limit;

  LimitPropagator(Constraints.Limit sum, Trail trail) {
    this.trail = trail;
    condition = sum.condition();
    variables = sum.variables();
    factors = sum.factors();
    limit = sum.limit();
  }

  @Override
  void readsLowsOf(IntConsumer variable) {
    variable.accept(Atoms.variable(condition));
    for (int each : variables) {
      variable.accept(each);
    }
  }

  @Override
  boolean isCheap() {
    return variables.length <= 3;
  }

  @Override
  boolean propagate() {
    long[] low = trail.low;
    long room = limit;
    for (int at = 0; at < variables.length; at++) {
      room -= factors[at] * low[variables[at]];
    }
    if (room < 0) {
      return trail.set(Atoms.not(condition), this, OF_THE_CONDITION);
    }
    if (trail.holds(condition)) {
      for (int at = 0; at < variables.length; at++) {
        int variable = variables[at];
        if (factors[at] * (trail.high(variable) - low[variable]) > room) {
          long rise = factors[at] == 1 ? room : room / factors[at];
          trail.set(Atoms.atMost(variable, low[variable] + rise), this, at);
        }
      }
    }
    return true;
  }

  /** Spends the excess over the limit on weaker atoms, which make for a more general nogood. */
  @Override
  public void explain(long atom, long term, int position, LongList reason) {
    long excess = -limit - 1;
    for (int at = 0; at < variables.length; at++) {
      excess +=
          factors[at] * (at == term ? 1 - Atoms.value(atom) : trail.lowAt(variables[at], position));
    }
    if (term != OF_THE_CONDITION) {
      reason.add(condition);
    }
    for (int at = 0; at < variables.length; at++) {
      int variable = variables[at];
      long rise = at == term ? 0 : trail.lowAt(variable, position) - trail.rootLow[variable];
      long spared = Math.min(rise, excess / factors[at]);
      excess -= spared * factors[at];
      if (spared < rise) {
        reason.add(Atoms.atLeast(variable, trail.rootLow[variable] + rise - spared));
      }
    }
  }
}
