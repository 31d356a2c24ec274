/** Adapters for the two constraint solvers, CP-SAT and Choco. */
@NullMarked
package dev.taut.engine.cp;

import org.jspecify.annotations.NullMarked;
