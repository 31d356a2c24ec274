/** Reads what outside solvers write, and turns it into a schedule. */
@NullMarked
package dev.taut.engine.milp.solution;

import org.jspecify.annotations.NullMarked;
