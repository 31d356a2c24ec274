/** The instance as arrays, list scheduling, and the best durations for a fixed order. */
@NullMarked
package dev.taut.problem.crashing.plan;

import org.jspecify.annotations.NullMarked;
