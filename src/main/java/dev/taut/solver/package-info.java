/** What a solver is, and what it and the race say to each other. */
@NullMarked
package dev.taut.solver;

import org.jspecify.annotations.NullMarked;
