/** Branch and bound. */
@NullMarked
package dev.taut.problem.multiprocessor.exact;

import org.jspecify.annotations.NullMarked;
