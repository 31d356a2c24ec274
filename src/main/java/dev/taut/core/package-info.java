/** What solvers, checkers and the race say to each other. */
@NullMarked
package dev.taut.core;

import org.jspecify.annotations.NullMarked;
