/** The price certificate, its recheck, and the search for the best prices. */
@NullMarked
package dev.taut.problem.preemptive.bound;

import org.jspecify.annotations.NullMarked;
