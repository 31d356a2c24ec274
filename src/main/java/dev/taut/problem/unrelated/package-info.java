/** Unrelated machines with controllable, position-dependent times. Public API. */
@NullMarked
package dev.taut.problem.unrelated;

import org.jspecify.annotations.NullMarked;
