package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.plan.Rewrite;

/** One kind of change to the order. It looks at the present times to skip hopeless changes. */
interface OrderMove {
  /**
   * Draws a change that involves the job and the lane, and returns whether it deserves a flow.
   *
   * @param misfit by how much time the change may clash with the present times
   * @param allowance how much the cost may rise
   */
  boolean draw(int job, int lane, double misfit, double allowance, Rewrite change);
}
