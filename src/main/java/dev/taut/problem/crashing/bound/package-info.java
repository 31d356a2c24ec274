/** Limits on the deadline and the cost, with the evidence from which they are rechecked. */
@NullMarked
package dev.taut.problem.crashing.bound;

import org.jspecify.annotations.NullMarked;
