/** The preemptive problem as a table. */
@NullMarked
package dev.taut.problem.preemptive.table;

import org.jspecify.annotations.NullMarked;
