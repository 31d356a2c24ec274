/** Whether the jobs fit at their minimum durations, and why not. */
@NullMarked
package dev.taut.problem.windows.feasibility;

import org.jspecify.annotations.NullMarked;
