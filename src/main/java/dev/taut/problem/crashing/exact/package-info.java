/** Branch and bound on the jobs' time windows. */
@NullMarked
package dev.taut.problem.crashing.exact;

import org.jspecify.annotations.NullMarked;
