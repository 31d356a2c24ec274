/** Jobs that each hold several identical machines at once. */
@NullMarked
package dev.taut.problem.multiprocessor;

import org.jspecify.annotations.NullMarked;
