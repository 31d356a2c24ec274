/** Runs an engine in a child JVM, which can be killed when it overshoots, hangs or swells. */
@NullMarked
package dev.taut.portfolio.child;

import org.jspecify.annotations.NullMarked;
