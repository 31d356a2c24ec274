/** The certified bounds, and the search for their prices. */
@NullMarked
package dev.taut.problem.unrelated.bound;

import org.jspecify.annotations.NullMarked;
