/** The way from cuts to pieces, and the paper's algorithms that are built on it. */
@NullMarked
package dev.taut.problem.preemptive.dispatch;

import org.jspecify.annotations.NullMarked;
