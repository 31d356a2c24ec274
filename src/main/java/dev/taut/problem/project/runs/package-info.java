/** Turns what a solver decided into runs, with their machines, costs and modes. */
@NullMarked
package dev.taut.problem.project.runs;

import org.jspecify.annotations.NullMarked;
