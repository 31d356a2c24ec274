/** Finds the evidence for the certified bound. */
@NullMarked
package dev.taut.problem.project.bound;

import org.jspecify.annotations.NullMarked;
