/** One machine, release and due dates, and a resource that buys time at a convex cost. */
@NullMarked
package dev.taut.problem.windows;

import org.jspecify.annotations.NullMarked;
