/** Trusted: the rules of a schedule, and what each kind of certificate proves. */
@NullMarked
package dev.taut.problem.unrelated.check;

import org.jspecify.annotations.NullMarked;
