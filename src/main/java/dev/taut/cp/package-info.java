/** Adapters for the two constraint solvers, CP-SAT and Choco. */
@NullMarked
package dev.taut.cp;

import org.jspecify.annotations.NullMarked;
