/** The paper's algorithms, and the way from cuts to a schedule. */
@NullMarked
package dev.taut.problem.preemptive.search;

import org.jspecify.annotations.NullMarked;
