/** Preemptive jobs on identical machines, with budgets that buy work off them. */
@NullMarked
package dev.taut.problem.preemptive;

import org.jspecify.annotations.NullMarked;
