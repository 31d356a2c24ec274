/** The preemptive relaxation and the prices that certify it. */
@NullMarked
package dev.taut.problem.windows.bound;

import org.jspecify.annotations.NullMarked;
