/** An instance in whole ticks, which is all that the solvers see. */
@NullMarked
package dev.taut.problem.multiprocessor.workload;

import org.jspecify.annotations.NullMarked;
