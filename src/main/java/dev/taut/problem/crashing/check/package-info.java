/** Trusted: the rules of a crashing schedule, and the recheck of each kind of certificate. */
@NullMarked
package dev.taut.problem.crashing.check;

import org.jspecify.annotations.NullMarked;
