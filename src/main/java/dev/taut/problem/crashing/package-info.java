/** Meeting a deadline at least cost, by shortening jobs that depend on each other. */
@NullMarked
package dev.taut.problem.crashing;

import org.jspecify.annotations.NullMarked;
