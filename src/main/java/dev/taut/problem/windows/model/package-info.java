/** Relaxations for SCIP and CP-SAT, with tangents in place of the convex cost. */
@NullMarked
package dev.taut.problem.windows.model;

import org.jspecify.annotations.NullMarked;
