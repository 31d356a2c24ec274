package dev.taut.problem.project.exact;

import java.util.function.IntConsumer;

/** A constraint that narrows bounds whenever one that it reads has risen. */
abstract class Propagator implements Trail.Cause {
  boolean waiting;

  abstract void readsLowsOf(IntConsumer variable);

  /** Returns whether it runs at once, and not after the cheap ones have nothing left to say. */
  abstract boolean isCheap();

  /** Returns false if the constraint cannot hold. */
  abstract boolean propagate();
}
