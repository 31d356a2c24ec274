/** Trusted: the rules of a schedule, and the recheck of each certificate. */
@NullMarked
package dev.taut.problem.windows.check;

import org.jspecify.annotations.NullMarked;
