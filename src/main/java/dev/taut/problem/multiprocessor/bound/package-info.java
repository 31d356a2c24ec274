/** Lower bounds, and the certificates from which they are recomputed. */
@NullMarked
package dev.taut.problem.multiprocessor.bound;

import org.jspecify.annotations.NullMarked;
