/** The race: who runs when, and the best checked schedule and bound so far. */
@NullMarked
package dev.taut.portfolio;

import org.jspecify.annotations.NullMarked;
