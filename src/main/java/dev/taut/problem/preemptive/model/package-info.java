/** The linear program over intervals. */
@NullMarked
package dev.taut.problem.preemptive.model;

import org.jspecify.annotations.NullMarked;
