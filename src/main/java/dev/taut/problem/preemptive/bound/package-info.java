/** The search for the prices that prove the best bound. */
@NullMarked
package dev.taut.problem.preemptive.bound;

import org.jspecify.annotations.NullMarked;
