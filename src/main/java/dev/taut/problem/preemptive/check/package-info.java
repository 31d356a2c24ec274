/** Trusted: the rules of pieces and cuts, and the recheck of the price certificate. */
@NullMarked
package dev.taut.problem.preemptive.check;

import org.jspecify.annotations.NullMarked;
