/** The paper's algorithms as solvers. */
@NullMarked
package dev.taut.problem.preemptive.search;

import org.jspecify.annotations.NullMarked;
