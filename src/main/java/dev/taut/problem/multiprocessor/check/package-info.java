/** All that is trusted of the problem: the rules of a schedule, and the recheck of each bound. */
@NullMarked
package dev.taut.problem.multiprocessor.check;

import org.jspecify.annotations.NullMarked;
