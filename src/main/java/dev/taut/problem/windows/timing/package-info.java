/** The jobs as arrays, and their best durations in a given order. */
@NullMarked
package dev.taut.problem.windows.timing;

import org.jspecify.annotations.NullMarked;
