/** A project as a model for CP-SAT, Choco and the MILP solvers. */
@NullMarked
package dev.taut.problem.project.model;

import org.jspecify.annotations.NullMarked;
