/** The paper's two linear models, and cumulative models for the constraint solvers. */
@NullMarked
package dev.taut.problem.multiprocessor.model;

import org.jspecify.annotations.NullMarked;
